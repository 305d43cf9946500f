-- One row of `programs`, shipped or supplied.
select * from {{ terms_table('programs') }} as terms
