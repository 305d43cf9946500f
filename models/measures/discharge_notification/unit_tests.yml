unit_tests:
  - name: a_notice_counts_from_admission_through_the_day_after_discharge
    model: discharge_notification_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: discharge_notification, event_start: 2023-01-01,
            event_end: 2023-12-31, program_id: x, psychiatric_only: true, excludes_deaths: false,
            excludes_transfers: true, match_days: 1, notice_days: 1}
      - input: ref('behavioral_stays')
        format: csv
        rows: |
          period_key,person_id,stay_number,claim_id,admit_date,discharge_date,is_psychiatric,is_transferred,is_next_mental_health
          p,a,1,told_on_admission,2023-02-25,2023-03-01,true,false,true
          p,a,2,told_next_day,2023-03-25,2023-04-01,true,false,true
          p,a,3,told_early_and_late,2023-04-25,2023-05-01,true,false,true
          p,a,4,moved,2023-05-25,2023-06-01,true,true,true
          p,a,5,no_notice,2023-06-01,2023-06-05,true,false,false
          p,a,6,detox,2023-07-01,2023-07-05,false,false,true
          p,a,7,past_window,2023-12-25,2024-01-01,true,false,
      - input: ref('stg_discharge_notice')
        format: csv
        rows: |
          person_id,discharge_date,notified_date
          a,2023-02-28,2023-02-25
          a,2023-04-01,2023-04-02
          a,2023-05-01,2023-04-24
          a,2023-05-01,2023-05-03
          a,2023-05-03,2023-05-01
          a,2023-12-31,2023-12-31
      - input: ref('program_members')
        format: csv
        rows: |
          program_id,person_id
          x,a
    expect:
      format: csv
      rows: |
        index_date,index_claim_id,exclusion_reason,evidence_date
        2023-03-01,told_on_admission,,2023-02-25
        2023-04-01,told_next_day,,2023-04-02
        2023-05-01,told_early_and_late,,
        2023-05-03,,no_matching_stay,
        2023-06-01,moved,transferred,
        2023-06-05,no_notice,,
