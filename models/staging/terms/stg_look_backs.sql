-- One stretch of history that a measure family reads.
select * from {{ terms_table('look_backs', is_declared=true) }} as terms
