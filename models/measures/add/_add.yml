models:
  - name: add_exclusions
    description: One start of ADHD medication, with the first reason, if any, that it leaves each phase.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: add_members
    description: One member who started ADHD medication, in one phase.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: add_numerator
    description: >-
      One start of ADHD medication with an initiation visit, and the visit, if any, that completed the continuation
      phase.
    config: {meta: {grain: [window_id, person_id]}}

  - name: add_starts
    description: One member's start of ADHD medication, with the window's options.
    config: {meta: {grain: [window_id, person_id]}}
