models:
  - name: behavioral_stays
    description: "One stay in behavioral 24-hour care: in a hospital or residential, for mental health or substance use."

  - name: discharge_denominator
    description: One behavioral discharge in one window, with the first reason, if any, that it does not count.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, claim_id, discharge_date]}}

  - name: discharge_members
    description: One discharge in the readmission, aftercare or notification rate, or a record that matches none.

  - name: discharge_readmissions
    description: One discharge followed by an admission to the same or an equivalent level of care.

  - name: discharge_records
    description: One aftercare plan or discharge notice in one window, with the nearest discharge on claims.

  - name: discharge_windows
    description: One window of a measure on behavioral discharges, with its options.

  - name: per_diem_stays
    description: One unbroken run of behavioral 24-hour care that is billed by the day, with no inpatient bill.
