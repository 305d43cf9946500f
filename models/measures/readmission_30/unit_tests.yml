unit_tests:
  - name: an_admission_on_days_0_to_30_is_a_readmission_unless_it_is_a_transfer
    model: readmission_30_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: readmission_30, event_start: 2023-01-01, event_end: 2023-12-31,
            first_readmission_day: 0, last_readmission_day: 30}
      - input: ref('stays')
        format: csv
        rows: |
          period_key,person_id,stay_id,stay_number,claim_id,admit_date,discharge_date,discharge_status,is_acute,is_discharged
          p,a,1,1,before_window,2022-12-28,2022-12-31,01,true,true
          p,a,2,2,day_30,2023-01-30,2023-03-01,01,true,true
          p,a,3,3,day_31,2023-04-01,2023-04-05,,true,true
          p,a,4,4,same_day,2023-04-05,2023-04-08,01,true,true
          p,a,5,5,sent_on,2023-07-01,2023-07-02,02,true,true
          p,a,6,6,received,2023-07-02,2023-07-09,01,true,true
          p,a,7,7,nursing_home,2023-07-09,2023-11-30,01,false,true
          p,a,8,8,after_nursing_home,2023-12-01,2023-12-04,01,true,true
      - input: ref('code_matches')
        format: csv
        rows: |
          list_id,code
          transferred_or_died,02
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          a,2023-01-01,2023-11-30
    expect:
      format: csv
      rows: |
        index_claim_id,exclusion_reason,evidence_claim_id
        day_30,,before_window
        day_31,,
        same_day,,day_31
        sent_on,,
        received,,
        after_nursing_home,not_enrolled,
