-- One row of `claim_categories`, shipped or supplied.
select * from {{ terms_table('claim_categories') }} as terms
