models:
  - name: apm_members
    description: One member with an antipsychotic fill in the measurement year.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: ssd_denominator
    description: One member with schizophrenia or bipolar disorder in the measurement year, with any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: ssd_members
    description: One member with schizophrenia or bipolar disorder, and their first glucose or A1c test.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: youth_monitoring_members
    description: One child of APM in one of five checks, from glucose to blood pressure.
    config: {meta: {grain: [window_id, measure_id, person_id]}}
