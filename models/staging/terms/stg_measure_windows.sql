-- One row of `measure_windows`, shipped or supplied.
select * from {{ terms_table('measure_windows') }} as terms
