-- One stretch of history that a measure family reads.
select * from {{ terms_table('look_backs') }} as terms
