-- One row of `requirements`, shipped or supplied.
select * from {{ terms_table('requirements') }} as terms
