-- One row of the input table `complete_records`.
select * from {{ input_table('complete_records', demo=false) }} as input_rows
