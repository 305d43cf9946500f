-- One row of the input table `medical_group`.
select * from {{ input_table('medical_group') }} as input_rows
