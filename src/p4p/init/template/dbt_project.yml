# `p4p --project` reads only `vars` here. The rest is for plain dbt, with medicaid_p4p added to a packages.yml.
name: my_project
profile: my_project

model-paths: [measures, rules]

flags:
  require_ref_searches_node_package_before_root: true

models:
  my_project:
    +materialized: table
