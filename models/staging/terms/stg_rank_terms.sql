-- One row of `rank_terms`, shipped or supplied.
select * from {{ terms_table('rank_terms') }} as terms
