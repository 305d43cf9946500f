unit_tests:
  - name: a_visit_and_a_screen_count_from_the_11th_birthday
    model: depression_screening_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: depression_screening, event_start: 2023-01-01,
            event_end: 2023-12-31, period_start: 2023-01-01, period_end: 2023-12-31, min_age: 11,
            applies_exclusions: true}
      - input: ref('events')
        format: csv
        rows: |
          period_key,person_id,list_id,setting,service_date
          p,turns_11,outpatient_visit,ambulatory,2023-02-28
          p,turns_11,depression_screen,ambulatory,2023-02-28
          p,turns_11,outpatient_visit,ambulatory,2023-03-01
          p,turns_11,depression_screen,ambulatory,2023-12-31
          p,still_10,outpatient_visit,ambulatory,2023-03-01
          p,not_yet_enrolled,outpatient_visit,ambulatory,2023-03-01
          p,diagnosed,outpatient_visit,ambulatory,2023-03-01
          p,diagnosed,known_depression,ambulatory,2023-12-31
          p,screened_late,known_depression,ambulatory,2022-12-31
          p,screened_late,outpatient_visit,emergency,2023-03-01
          p,screened_late,outpatient_visit,ambulatory,2023-12-31
          p,screened_late,depression_screen,ambulatory,2024-01-01
      - input: ref('members')
        format: csv
        rows: |
          person_id,birth_date
          turns_11,2012-03-01
          still_10,2012-03-02
          not_yet_enrolled,1980-01-01
          diagnosed,1980-01-01
          screened_late,1980-01-01
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          turns_11,2023-01-01,2023-12-31
          not_yet_enrolled,2023-03-02,2023-12-31
          diagnosed,2023-03-01,2023-12-31
          screened_late,2023-01-01,2023-12-31
    expect:
      format: csv
      rows: |
        person_id,index_date,exclusion_reason,evidence_date
        turns_11,2023-03-01,,2023-12-31
        still_10,2023-03-01,age,
        not_yet_enrolled,2023-03-01,enrollment_gap,
        diagnosed,2023-03-01,known_depression_or_bipolar,
        screened_late,2023-12-31,,
