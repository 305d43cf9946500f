-- One row of the input table `data_extract`.
select * from {{ input_table('data_extract', demo=false) }} as input_rows
