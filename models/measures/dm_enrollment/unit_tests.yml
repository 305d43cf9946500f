unit_tests:
  - name: case_must_be_open_in_the_window_for_the_members_condition
    model: dm_enrollment_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: dm_enrollment, program_id: p, baseline_key: base, is_baseline: false,
            period_start: 2017-10-01, period_end: 2017-12-31, event_start: 2017-10-01, event_end: 2017-12-31,
            excludes_baseline_participants: true}
      - input: ref('condition_members')
        format: csv
        rows: |
          baseline_key,person_id,condition_id,severity,exclusion_reason,was_in_disease_management
          base,opened_on_last_day,asthma,severe,,false
          base,closed_on_first_day,asthma,severe,,false
          base,outside_window,asthma,severe,,false
          base,other_case,asthma,severe,,false
          base,veteran,asthma,severe,,true
          base,left,asthma,severe,,false
          base,moderate,asthma,moderate,,false
          base,child,asthma,,too_young,false
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          opened_on_last_day,2017-10-01,2017-12-31
          closed_on_first_day,2016-01-01,2017-12-31
          outside_window,2016-01-01,2017-12-31
          other_case,2016-01-01,2017-12-31
          veteran,2016-01-01,2017-12-31
          left,2016-01-01,2017-12-30
      - input: ref('stg_disease_management')
        format: csv
        rows: |
          program_id,person_id,condition_id,start_date,last_date
          p,opened_on_last_day,asthma,2017-12-31,2018-06-30
          p,closed_on_first_day,asthma,2017-07-01,2017-10-01
          p,outside_window,asthma,2017-07-01,2017-09-30
          p,outside_window,asthma,2018-01-01,2018-06-30
          p,other_case,diabetes,2017-07-01,2018-06-30
    expect:
      format: csv
      rows: |
        measure_id,person_id,exclusion_reason,is_met
        asthma_dm_enrollment,opened_on_last_day,,true
        asthma_dm_enrollment,closed_on_first_day,,true
        asthma_dm_enrollment,outside_window,,false
        asthma_dm_enrollment,other_case,,false
        asthma_dm_enrollment,veteran,participant_in_baseline,false
        asthma_dm_enrollment,left,not_active,false
        asthma_dm_enrollment,moderate,not_severe,false
        asthma_dm_enrollment,child,too_young,false
