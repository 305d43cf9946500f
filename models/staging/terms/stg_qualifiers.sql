-- One row of `qualifiers`, shipped or supplied.
select * from {{ terms_table('qualifiers') }} as terms
