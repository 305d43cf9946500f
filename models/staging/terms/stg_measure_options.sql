-- One row of `measure_options`, shipped or supplied.
select * from {{ terms_table('measure_options') }} as terms
