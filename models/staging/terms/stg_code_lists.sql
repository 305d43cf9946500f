-- One code list, shipped or supplied.
select * from {{ terms_table('code_lists') }} as terms
