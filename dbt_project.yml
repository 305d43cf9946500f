name: medicaid_p4p
version: "0.1.0"
profile: medicaid_p4p
require-dbt-version: [">=1.11.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false

clean-targets: [target, logs]

# Variables are listed in docs/running.md. With none set, the project settles the demo seeds.

seeds:
  medicaid_p4p:
    +schema: terms
    # Otherwise a seed that gains a column fails to load into an existing database.
    +full_refresh: true
    demo:
      +schema: demo
      +enabled: "{{ var('input_schema', none) is none }}"

models:
  medicaid_p4p:
    +materialized: table
    staging:
      +schema: staging
    core:
      +schema: core
    measures:
      +schema: measures
    quality:
      +schema: quality
    scoring:
      +schema: scoring
    marts:
      +schema: marts
      +contract: {enforced: true}
