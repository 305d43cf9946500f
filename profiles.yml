medicaid_p4p:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('P4P_DATABASE', 'p4p.duckdb') }}"
      threads: 2
      config_options:
        autoinstall_known_extensions: false
