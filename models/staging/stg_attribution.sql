-- One row of the input table `attribution`.
select * from {{ input_table('attribution') }} as input_rows
