-- One row of `measures`, shipped or supplied.
select * from {{ terms_table('measures', is_declared=true) }} as terms
