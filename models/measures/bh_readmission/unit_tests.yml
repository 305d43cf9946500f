unit_tests:
  - name: a_readmission_is_to_the_same_setting_through_day_90
    model: bh_readmission_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: bh_readmission, event_start: 2023-01-01, event_end: 2023-12-31,
            psychiatric_only: false, excludes_deaths: false, excludes_transfers: true, readmission_days: 90,
            same_setting: true, same_condition: false}
      - input: ref('behavioral_stays')
        format: csv
        rows: |
          period_key,person_id,stay_number,claim_id,admit_date,discharge_date,is_hospital,is_mental_health,is_transferred
          p,a,1,first,2023-02-25,2023-03-01,true,true,false
          p,a,2,back_on_day_90,2023-05-30,2023-06-01,true,false,false
          p,a,3,residential,2023-06-10,2023-06-20,false,true,false
          p,a,4,back_on_day_91,2023-08-31,2023-09-02,true,true,false
          p,b,1,moved,2023-12-20,2023-12-22,true,true,true
          p,b,2,on_last_day,2023-12-22,2023-12-31,true,true,false
          p,b,3,past_window,2024-02-01,2024-02-05,true,true,false
    expect:
      format: csv
      rows: |
        index_claim_id,exclusion_reason,evidence_claim_id
        first,,back_on_day_90
        back_on_day_90,,
        residential,,
        back_on_day_91,,
        moved,transferred,on_last_day
        on_last_day,,past_window
