-- One row of `condition_lists`, shipped or supplied.
select * from {{ terms_table('condition_lists') }} as terms
