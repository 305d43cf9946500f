models:
  - name: acute_admissions
    description: "One acute admission in a window: the denominator of preventable admissions and of readmissions."
    config: {meta: {grain: [window_id, stay_id]}}

  - name: lane_ed_members
    description: One ED visit, and whether its principal diagnosis was low-acuity and non-emergent.
    config: {meta: {grain: [window_id, person_id, index_date]}}

  - name: preventable_admissions_members
    description: One acute admission, with the AHRQ indicators that it met.
    data_tests:
      - grain: {arguments: {columns: [window_id, index_claim_id]}}

  - name: preventable_candidates
    description: >-
      One AHRQ indicator whose age and diagnosis an acute admission fits, with the facts that its exclusions read.
    config: {meta: {grain: [window_id, stay_id, indicator_id]}}

  - name: readmission_30_members
    description: One acute admission, and the latest qualifying discharge, if any, that makes it a readmission.
    data_tests:
      - grain: {arguments: {columns: [window_id, index_claim_id]}}

  - name: utilization_windows
    description: One window of LANE visits, preventable admissions or readmissions, with its family's options.
    config: {meta: {grain: [window_id]}}
