unit_tests:
  - name: only_a_first_foster_aid_code_is_new_and_the_clock_waits_for_an_entity
    model: foster_care_entries
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: foster_care, event_start: 2023-01-01, event_end: 2023-12-01,
            program_id: x}
      - input: ref('aid_spans')
        format: csv
        rows: |
          list_id,person_id,start_date,end_date
          foster_care_aid,on_first_day,2023-01-01,2023-12-31
          foster_care_aid,changes_code,2022-12-31,2023-05-31
          foster_care_aid,changes_code,2023-06-01,2023-12-31
          foster_care_aid,returns,2022-12-31,2023-05-30
          foster_care_aid,returns,2023-06-01,2023-12-31
          foster_care_aid,entity_on_last_day,2023-11-01,2023-12-31
          foster_care_aid,entity_too_late,2023-11-01,2023-12-31
      - input: ref('covered_spans')
        format: csv
        rows: |
          program_id,person_id,start_date,end_date
          x,on_first_day,2022-01-01,2023-12-31
          x,changes_code,2022-01-01,2023-12-31
          x,returns,2022-01-01,2023-12-31
          x,entity_on_last_day,2023-12-01,2023-12-31
          x,entity_too_late,2023-12-02,2023-12-31
    expect:
      format: csv
      rows: |
        person_id,is_new_to_foster_care,index_date
        on_first_day,true,2023-01-01
        returns,false,2023-06-01
        entity_on_last_day,true,2023-12-01

  - name: a_screening_counts_through_day_30_and_residential_care_excludes_all_period
    model: foster_care_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: foster_care, event_start: 2023-01-01, event_end: 2023-12-01,
            period_start: 2023-01-01, period_end: 2023-12-31, program_id: x, follow_up_days: 30,
            enrolled_days_after: 30, tests_primary_care: true, excludes_over_whole_period: true}
      - input: ref('foster_care_entries')
        format: csv
        rows: |
          window_id,person_id,is_new_to_foster_care,index_date
          w,in_time,true,2023-03-01
          w,late,true,2023-03-01
          w,resident,true,2023-03-01
          w,other_aid,true,2023-03-01
      - input: ref('assessments')
        format: csv
        rows: |
          period_key,person_id,claim_id,service_date,is_behavioral_route,is_any_setting_route
          p,in_time,day_30,2023-03-31,true,false
          p,late,any_setting,2023-03-02,false,true
          p,late,day_31,2023-04-01,true,false
      - input: ref('residential_services')
        format: csv
        rows: |
          period_key,person_id,service_date,through_date,is_psychiatric_center
          p,resident,2023-12-31,2023-12-31,true
          p,late,2024-01-01,2024-01-01,true
      - input: ref('aid_spans')
        format: csv
        rows: |
          list_id,person_id,start_date,end_date
          foster_care_excluded_aid,other_aid,2022-06-01,2023-01-01
          foster_care_excluded_aid,late,2022-06-01,2022-12-31
      - input: ref('program_spans')
        format: csv
        rows: |
          program_id,person_id,start_date,end_date
          x,in_time,2023-03-01,2023-03-31
          x,late,2023-03-01,2023-12-31
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,evidence_claim_id
        in_time,,day_30
        late,,
        resident,psychiatric_residential_treatment,
        other_aid,excluded_aid_code,
