models:
  - name: chronic_population
    description: >-
      One member of a window of diabetes care or drug monitoring, with any exclusion that those measures share.
    config: {meta: {grain: [window_id, person_id]}}

  - name: claim_category_totals
    description: One entity's claims in one diagnosis category.
    config: {meta: {grain: [program_id, period_id, entity_id, list_id]}}

  - name: computed_rates
    description: One entity's counts in one measure.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}

  - name: first_tests
    description: One member's first test of one kind in a window's measurement year.
    config: {meta: {grain: [window_id, person_id, list_id]}}

  - name: measure_caveats
    description: >-
      One reason that a computed measure cannot be paid on (`missing_input`), or not yet for good (`provisional`).
    config: {meta: {may_repeat: true}}

  - name: member_results
    description: One member or event in one measure that a program reports, with its entity.
    config: {meta: {grain: [program_id, period_id, measure_id, person_id, index_date, index_claim_id, stratum]}}

  - name: first_assessments
    description: One member's first behavioral assessment after a positive depression screen, or after entering foster care.
    config: {meta: {grain: [window_id, person_id]}}
