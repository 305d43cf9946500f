models:
  - name: input_coverage
    description: One kind of input that a period lacks, named as in `measure_needs`.
    config: {meta: {grain: [period_key, need_id]}}

  - name: program_periods
    description: One period of a program that this build settles.
    data_tests:
      - grain: {arguments: {columns: [period_key]}}

  - name: windows
    description: One measure family in one period.
    data_tests:
      - grain: {arguments: {columns: [window_id]}}

  - name: period_needs
    description: One list or input that one measure rests on in one period.
    config: {meta: {grain: [window_id, measure_id, need_kind, need_id]}}

  - name: period_measures
    description: One measure that one period computes.
    config: {meta: {grain: [window_id, measure_id]}}

  - name: record_coverage
    description: One kind of record from outside claims that a period lacks, or run-out for its readmissions.
    config: {meta: {grain: [period_key, need_id]}}

  - name: record_horizons
    description: One table in one period, with the day that it reaches and whether the user says that it is complete.
    config: {meta: {grain: [period_key, table_name]}}
