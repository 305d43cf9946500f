-- One row of the input table `incentive_pool`.
select * from {{ input_table('incentive_pool') }} as input_rows
