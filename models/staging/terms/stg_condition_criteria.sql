-- One row of `condition_criteria`, shipped or supplied.
select * from {{ terms_table('condition_criteria') }} as terms
