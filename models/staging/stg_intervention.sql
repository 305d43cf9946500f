-- One row of the input table `intervention`.
select * from {{ input_table('intervention') }} as input_rows
