models:
  - name: mpm_denominator
    description: >-
      One member with supply of one drug class in the measurement year, with their treatment days and any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, drug_class]}}

  - name: mpm_members
    description: One member on one class of persistent medication.
    config: {meta: {grain: [window_id, measure_id, person_id, index_date, stratum]}}
