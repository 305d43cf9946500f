-- One row of `point_rules`, shipped or supplied.
select * from {{ terms_table('point_rules') }} as terms
