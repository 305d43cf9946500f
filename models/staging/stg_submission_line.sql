-- One row of the input table `submission_line`.
select * from {{ input_table('submission_line') }} as input_rows
