models:
  - name: asthma_controller_members
    description: >-
      One member with moderate or severe persistent asthma in the baseline, who needs a controller in every month.

  - name: cohort_windows
    description: >-
      One window of a measure on active members, with its options and the baseline period that fixes its cohort.
    data_tests:
      - grain: {arguments: {columns: [window_id]}}

  - name: overdue_findings
    description: "One member with a claim that bears on one window of an overdue screening: the first of each kind."

  - name: overdue_members
    description: One member of a baseline population in one overdue screening.

  - name: physician_follow_up_members
    description: >-
      One discharge from an acute stay for major depression, with the first outpatient visit to a physician after it.
