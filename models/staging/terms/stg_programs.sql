-- One row of `programs`, shipped or supplied.
{{ check_host_project() }}
select * from {{ terms_table('programs') }} as terms
