models:
  - name: fuh_denominator
    description: One discharge for mental illness, or a mental health readmission that takes the place of one.
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_exclusions
    description: One discharge that leaves the denominator, with the first reason that applies.
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_members
    description: One discharge in one FUH rate.
    config: {meta: {grain: [window_id, measure_id, person_id, index_date, index_claim_id]}}

  - name: fuh_named_visits
    description: One visit after a discharge, in a family that counts only medication management or only primary care.
    config: {meta: {may_repeat: true}}

  - name: fuh_numerator
    description: "One discharge with follow-up: its first visit within the short window, and within the long one."
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_stays
    description: One stay, acute or not, as one window classes it.
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_windows
    description: One window of follow-up after hospitalization for mental illness, with its options.
    config: {meta: {grain: [window_id]}}
