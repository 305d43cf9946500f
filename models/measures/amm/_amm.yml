models:
  - name: amm_denominator
    description: >-
      One member's first antidepressant fill of the intake period, with the window's options and any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: amm_members
    description: One member who started an antidepressant, in one phase.
    config: {meta: {grain: [window_id, measure_id, person_id]}}
