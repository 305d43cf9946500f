unit_tests:
  - name: physician_visit_counts_on_days_1_to_30
    model: physician_follow_up_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: physician_follow_up, period_key: q, event_start: 2017-10-01,
            event_end: 2017-12-31, is_baseline: false, active_only: false, first_follow_up_day: 1, follow_up_days: 30,
            excludes_transfers: true}
      - input: ref('stays')
        format: csv
        rows: |
          period_key,person_id,stay_id,stay_number,discharge_date,is_acute,level_of_care,is_discharged,is_transfer_in
          q,day_0,1,1,2017-10-01,true,psychiatric,true,false
          q,day_1,2,1,2017-10-01,true,psychiatric,true,false
          q,day_30,3,1,2017-12-31,true,psychiatric,true,false
          q,day_31,4,1,2017-12-31,true,psychiatric,true,false
          q,before_window,5,1,2017-09-30,true,psychiatric,true,false
          q,secondary_diagnosis,6,1,2017-11-01,true,psychiatric,true,false
          q,moved,7,1,2017-11-01,true,psychiatric,true,false
          q,moved,8,2,2017-11-09,true,medical,true,true
      - input: ref('stay_tags')
        format: csv
        rows: |
          period_key,stay_id,list_id,is_principal
          q,1,depression_discharge,true
          q,2,depression_discharge,true
          q,3,depression_discharge,true
          q,4,depression_discharge,true
          q,5,depression_discharge,true
          q,6,depression_discharge,false
          q,7,depression_discharge,true
          q,8,depression_discharge,true
      - input: ref('outpatient_visits')
        format: csv
        rows: |
          period_key,person_id,claim_id,service_date,is_with_physician
          q,day_0,c1,2017-10-01,true
          q,day_0,c2,2017-10-05,false
          q,day_1,c3,2017-10-02,true
          q,day_30,c4,2018-01-30,true
          q,day_31,c5,2018-01-31,true
      - {input: ref('enrollment_spans'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met,evidence_claim_id
        day_0,,false,
        day_1,,true,c3
        day_30,,true,c4
        day_31,,false,
        moved,transferred,false,
