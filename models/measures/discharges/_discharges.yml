models:
  - name: behavioral_stays
    description: "One stay in behavioral 24-hour care: in a hospital or residential, for mental health or substance use."
    config: {meta: {grain: [period_key, person_id, stay_number]}}

  - name: discharge_denominator
    description: One behavioral discharge in one window, with the first reason, if any, that it does not count.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, claim_id, discharge_date]}}

  - name: discharge_members
    description: One discharge in the readmission, aftercare or notification rate, or a record that matches none.
    config: {meta: {grain: [window_id, measure_id, person_id, index_date, index_claim_id]}}

  - name: discharge_readmissions
    description: One discharge followed by an admission to the same or an equivalent level of care.
    config: {meta: {grain: [window_id, person_id, stay_number]}}

  - name: discharge_records
    description: One aftercare plan or discharge notice in one window, with the nearest discharge on claims.
    config: {meta: {grain: [window_id, person_id, stated_date, stay_number]}}

  - name: discharge_windows
    description: One window of a measure on behavioral discharges, with its options.
    config: {meta: {grain: [window_id]}}
