-- One row of `panel_factors`, shipped or supplied.
select * from {{ terms_table('panel_factors') }} as terms
