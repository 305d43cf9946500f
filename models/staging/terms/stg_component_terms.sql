-- One row of `component_terms`, shipped or supplied.
select * from {{ terms_table('component_terms') }} as terms
