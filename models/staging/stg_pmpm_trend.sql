-- One row of the input table `pmpm_trend`.
select * from {{ input_table('pmpm_trend') }} as input_rows
