models:
  - name: chronic_population
    description: >-
      One member of a window of diabetes care or drug monitoring, with any exclusion that those measures share.
    config: {meta: {grain: [window_id, person_id]}}

  - name: first_tests
    description: One member's first test of one kind in a window's measurement year.
    config: {meta: {grain: [window_id, person_id, list_id]}}

  - name: first_assessments
    description: One member's first behavioral assessment after a positive depression screen, or after entering foster care.
    config: {meta: {grain: [window_id, person_id]}}
