-- One row of `accepted_code_lists`, shipped or supplied.
select * from {{ terms_table('accepted_code_lists') }} as terms
