medicaid_p4p:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('P4P_DATABASE', 'p4p.duckdb') }}"
      threads: 2
      config_options:
        autoinstall_known_extensions: false
    # Runs in the Spark session of the dbt process. docs/spark.md says how to reach a cluster.
    spark:
      type: spark
      method: session
      host: localhost
      schema: p4p
      threads: 2
