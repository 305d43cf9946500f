-- One row of the input table `aftercare_plan`.
select * from {{ input_table('aftercare_plan') }} as input_rows
