-- One row of `periods`, shipped or supplied.
select * from {{ terms_table('periods') }} as terms
