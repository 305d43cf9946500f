unit_tests:
  - name: the_first_positive_screen_needs_an_assessment_through_day_30
    model: depression_follow_up_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: depression_follow_up, event_start: 2023-01-01,
            event_end: 2023-12-01, period_start: 2023-01-01, period_end: 2023-12-31, program_id: x, min_age: 11,
            follow_up_days: 30, enrolled_days_after: 30, tests_primary_care: true}
      - input: ref('events')
        format: csv
        rows: |
          period_key,person_id,list_id,service_date
          p,turns_11,positive_depression_screen,2023-02-28
          p,turns_11,positive_depression_screen,2023-03-01
          p,seen_late,positive_depression_screen,2023-03-01
          p,seen_late,positive_depression_screen,2023-03-20
          p,leaves_on_day_29,positive_depression_screen,2023-03-01
          p,declined,positive_depression_screen,2023-12-01
          p,declined,depression_screen_not_done,2023-12-31
      - input: ref('assessments')
        format: csv
        rows: |
          period_key,person_id,claim_id,service_date,is_therapy,is_any_setting_route
          p,turns_11,day_30,2023-03-31,true,true
          p,seen_late,other_biller,2023-03-02,true,false
          p,seen_late,day_31,2023-04-01,true,true
          p,leaves_on_day_29,day_0,2023-03-01,true,true
      - input: ref('members')
        format: csv
        rows: |
          person_id,birth_date
          turns_11,2012-03-01
          seen_late,1980-01-01
          leaves_on_day_29,1980-01-01
          declined,1980-01-01
      - input: ref('program_spans')
        format: csv
        rows: |
          program_id,person_id,start_date,end_date
          x,turns_11,2023-03-01,2023-03-31
          x,seen_late,2023-01-01,2023-12-31
          x,leaves_on_day_29,2023-03-01,2023-03-30
    expect:
      format: csv
      rows: |
        person_id,index_date,exclusion_reason,evidence_claim_id
        turns_11,2023-03-01,,day_30
        seen_late,2023-03-01,,
        leaves_on_day_29,2023-03-01,enrollment_gap,day_0
        declined,2023-12-01,screen_not_done_for_documented_reason,
