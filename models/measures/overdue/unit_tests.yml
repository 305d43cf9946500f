unit_tests:
  - name: overdue_claims_are_sorted_by_their_day_and_provider
    model: overdue_findings
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: overdue_eye_exam, period_key: q2, period_end: 2017-12-31, baseline_key: base,
            baseline_start: 2016-01-01, baseline_end: 2016-12-31, event_start: 2017-07-01, event_end: 2017-12-31,
            condition_list: diabetes, exclusion_list: none, service_list: exam, visit_list: visit, provider_list: eye}
      - input: ref('events')
        format: csv
        rows: |
          person_id,period_key,list_id,claim_id,service_date
          diagnosed,base,diabetes,c1,2016-01-01
          diagnosed_before_baseline,base,diabetes,c2,2015-12-31
          last_baseline_day,base,exam,c3,2016-12-31
          paid_after_baseline_run_out,q2,exam,c4,2016-12-31
          day_before_window,q2,exam,c5,2017-06-30
          first_day,q2,exam,c6,2017-07-01
          first_day,q2,exam,c0,2017-08-01
          day_after_window,q2,exam,c7,2018-01-01
          visit_with_anyone,q2,visit,c8,2017-12-31
      - input: ref('provider_events')
        format: csv
        rows: |
          person_id,period_key,list_id,provider_list_id,setting,claim_id,service_date
          last_day,q2,visit,eye,ambulatory,c9,2017-12-31
          other_specialty,q2,visit,kidney,ambulatory,c10,2017-12-31
          in_the_er,q2,visit,eye,emergency,c11,2017-12-31
    expect:
      format: csv
      rows: |
        person_id,has_condition,has_baseline_screen,has_early_screen,screen_claim_id,screen_date
        diagnosed,true,false,false,,
        last_baseline_day,false,true,false,,
        day_before_window,false,false,true,,
        first_day,false,false,false,c6,2017-07-01
        last_day,false,false,false,c9,2017-12-31

  - name: overdue_cohort_is_active_unscreened_and_of_age
    model: overdue_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: overdue_breast_screening, program_id: p,
            period_start: 2017-10-01, period_end: 2017-12-31,
            baseline_start: 2016-01-01, baseline_end: 2016-12-31, is_baseline: false, gender: female, min_age: 50,
            max_age: 74, condition_list: none, removes_early_screens: true}
      - input: ref('members')
        format: csv
        rows: |
          person_id,gender,birth_date
          age_49,female,1967-01-01
          age_50,female,1966-12-31
          age_74,female,1942-01-01
          age_75,female,1941-12-31
          man,male,1960-01-01
          screened,female,1960-01-01
          left,female,1960-01-01
          joined_later,female,1960-01-01
      - input: ref('program_members')
        format: csv
        rows: |
          program_id,person_id
          p,age_49
          p,age_50
          p,age_74
          p,age_75
          p,man
          p,screened
          p,left
          p,joined_later
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          age_49,2016-01-01,2017-12-31
          age_50,2016-12-31,2017-12-31
          age_74,2016-01-01,2017-12-31
          age_75,2016-01-01,2017-12-31
          man,2016-01-01,2017-12-31
          screened,2016-01-01,2017-12-31
          left,2016-01-01,2017-12-30
          joined_later,2017-01-01,2017-12-31
      - input: ref('overdue_findings')
        format: csv
        rows: |
          window_id,person_id,has_baseline_screen,screen_date
          w,age_50,false,2017-10-01
          w,age_74,false,2017-09-30
          w,screened,true,
    expect:
      format: csv
      rows: |
        measure_id,person_id,exclusion_reason,is_met
        overdue_breast_screening,age_50,,true
        overdue_breast_screening,age_74,,true
        overdue_breast_screening,screened,screened_in_baseline,false
        overdue_breast_screening,left,not_active,false
        overdue_breast_screening_quarter,age_50,,true
        overdue_breast_screening_quarter,age_74,screened_in_earlier_quarter,true
