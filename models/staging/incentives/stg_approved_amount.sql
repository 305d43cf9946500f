-- One row of the input table `approved_amount`.
select * from {{ input_table('approved_amount') }} as input_rows
