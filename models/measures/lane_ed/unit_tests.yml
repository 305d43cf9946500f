unit_tests:
  - name: the_hospitals_principal_diagnosis_decides_and_an_admitted_visit_counts
    model: lane_ed_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: lane_ed, event_start: 2023-01-01, event_end: 2023-12-31,
            excludes_admitted: false}
      - input: ref('ed_visits')
        format: csv
        rows: |
          period_key,person_id,claim_id,visit_date,has_ed_code,became_stay
          p,a,day_before,2022-12-31,true,false
          p,a,first_day,2023-01-01,true,false
          p,a,only_on_physicians_bill,2023-02-01,true,false
          p,a,no_ed_code,2023-03-01,false,false
          p,a,admitted,2023-12-30,true,true
          p,a,last_day_after_leaving,2023-12-31,true,false
          p,a,day_after,2024-01-01,true,false
      - input: ref('ed_visit_tags')
        format: csv
        rows: |
          period_key,person_id,visit_date,list_id,is_principal,is_principal_on_main_bill
          p,a,2023-01-01,lane_diagnosis,true,true
          p,a,2023-02-01,lane_diagnosis,true,false
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          a,2023-01-01,2023-12-30
    expect:
      format: csv
      rows: |
        index_claim_id,exclusion_reason,is_met
        first_day,,true
        only_on_physicians_bill,,false
        admitted,,false
        last_day_after_leaving,not_enrolled,false
