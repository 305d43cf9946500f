-- One row of `goals`, shipped or supplied.
select * from {{ terms_table('goals') }} as terms
