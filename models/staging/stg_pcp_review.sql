-- One row of the input table `pcp_review`.
select * from {{ input_table('pcp_review') }} as input_rows
