models:
  - name: add_exclusions
    description: One start of ADHD medication, with the first reason, if any, that it leaves each phase.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: add_members
    description: One member who started ADHD medication, in one phase.

  - name: add_numerator
    description: >-
      One start of ADHD medication with an initiation visit, and the visit, if any, that completed the continuation
      phase.

  - name: add_starts
    description: One member's start of ADHD medication, with the window's options.
