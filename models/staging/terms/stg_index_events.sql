-- One row of `index_events`, shipped or supplied.
select * from {{ terms_table('index_events', is_declared=true) }} as terms
