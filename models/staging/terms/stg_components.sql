-- One row of `components`, shipped or supplied.
select * from {{ terms_table('components') }} as terms
