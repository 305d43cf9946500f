models:
  - name: input_coverage
    description: One kind of input that a period lacks, named as in `measure_needs`.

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

  - name: period_measures
    description: One measure that one period computes.

  - name: record_coverage
    description: One kind of record from outside claims that a period lacks, or run-out for its readmissions.
