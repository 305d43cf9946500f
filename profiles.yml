medicaid_p4p:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('P4P_DATABASE', 'p4p.duckdb') }}"
      threads: 2
      # Any DuckDB settings, as JSON. `p4p run` passes its memory, threads and spill folder this way.
      config_options: >-
        {{ fromjson(env_var('P4P_DUCKDB_CONFIG', '{"autoinstall_known_extensions": false}')) | as_native }}
    # Runs in the Spark session of the dbt process. docs/spark.md says how to reach a cluster.
    spark:
      type: spark
      method: session
      host: localhost
      schema: p4p
      threads: 2
