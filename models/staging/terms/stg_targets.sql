-- One row of `targets`, shipped or supplied.
select * from {{ terms_table('targets') }} as terms
