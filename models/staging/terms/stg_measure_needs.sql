-- One row of `measure_needs`, shipped or supplied.
select * from {{ terms_table('measure_needs', is_declared=true) }} as terms
