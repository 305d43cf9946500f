-- One published set that a list is made from.
select * from {{ terms_table('value_set_map') }} as terms
