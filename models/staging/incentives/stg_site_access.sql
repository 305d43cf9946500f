-- One row of the input table `site_access`.
select * from {{ input_table('site_access') }} as input_rows
