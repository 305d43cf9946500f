-- One row of the input table `corrective_action`.
select * from {{ input_table('corrective_action') }} as input_rows
