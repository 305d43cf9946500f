-- One row of the input table `panel_status`.
select * from {{ input_table('panel_status') }} as input_rows
