-- One row of `scales`, shipped or supplied.
select * from {{ terms_table('scales') }} as terms
