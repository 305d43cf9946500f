-- One row of `conditions`, shipped or supplied.
select * from {{ terms_table('conditions') }} as terms
