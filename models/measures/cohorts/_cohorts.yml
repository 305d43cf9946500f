models:
  - name: asthma_controller_members
    description: >-
      One member with moderate or severe persistent asthma in the baseline, who needs a controller in every month.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: cohort_windows
    description: >-
      One window of a measure on active members, with its options and the baseline period that fixes its cohort.
    data_tests:
      - grain: {arguments: {columns: [window_id]}}

  - name: overdue_findings
    description: "One member with a claim that bears on one window of an overdue screening: the first of each kind."
    config: {meta: {grain: [window_id, person_id]}}

  - name: overdue_members
    description: One member of a baseline population in one overdue screening.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: physician_follow_up_members
    description: >-
      One discharge from an acute stay for major depression, with the first outpatient visit to a physician after it.
    config: {meta: {grain: [window_id, measure_id, person_id, index_date, index_claim_id]}}
