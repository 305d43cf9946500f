-- One row of `index_events`, shipped or supplied.
select * from {{ terms_table('index_events') }} as terms
