models:
  - name: ed_follow_up_care
    description: One service or dose that a window accepts as follow-up.
    config: {meta: {grain: [window_id, person_id, claim_id, service_date]}}

  - name: ed_follow_up_denominator
    description: One ED visit for the window's condition.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_eligibility
    description: One ED visit, with the first reason, if any, that it cannot count on its own account.
    config: {meta: {grain: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_exclusions
    description: One ED visit that leaves the denominator.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_members
    description: One ED visit in one FUA or FUM rate.
    config: {meta: {grain: [window_id, measure_id, person_id, index_date]}}

  - name: ed_follow_up_numerator
    description: One ED visit with follow-up, and the first such care.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_windows
    description: >-
      One window of follow-up after an ED visit for substance use (FUA) or mental illness (FUM), with its options.
    config: {meta: {grain: [window_id]}}
