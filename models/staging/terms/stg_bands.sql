-- One row of `bands`, shipped or supplied.
select * from {{ terms_table('bands') }} as terms
