-- One row of the input table `discharge_notice`.
select * from {{ input_table('discharge_notice') }} as input_rows
