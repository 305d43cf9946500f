-- One row of `program_measures`, shipped or supplied.
select * from {{ terms_table('program_measures') }} as terms
