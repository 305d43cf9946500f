unit_tests:
  - name: one_complete_plan_is_needed_by_the_day_of_discharge
    model: aftercare_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: aftercare, event_start: 2023-01-01, event_end: 2023-12-31,
            program_id: x, psychiatric_only: true, excludes_deaths: true, excludes_transfers: true, match_days: 1}
      - input: ref('behavioral_stays')
        format: csv
        rows: |
          period_key,person_id,stay_number,discharge_date,is_psychiatric,is_death
          p,a,1,2023-02-01,false,false
          p,a,2,2023-03-01,true,false
          p,a,3,2023-04-01,true,false
          p,a,4,2023-05-01,true,false
          p,a,5,2023-06-01,true,true
      - input: ref('stg_aftercare_plan')
        format: csv
        rows: |
          person_id,discharge_date,arranged_date,member_agreed,service_name,provider_name,appointment_date,appointment_time
          a,2023-03-02,2023-03-01,true,therapy,clinic,2023-03-02,9:00
          a,2023-04-01,2023-04-02,true,therapy,clinic,2023-04-05,9:00
          a,2023-05-01,2023-05-01,true,therapy,clinic,2023-05-05,
          a,2023-05-01,2023-05-01,,therapy,clinic,2023-05-05,9:00
          a,2023-05-01,2023-04-29,true,therapy,clinic,2023-04-30,9:00
          a,2023-05-03,2023-05-01,true,therapy,clinic,2023-05-05,9:00
      - input: ref('program_members')
        format: csv
        rows: |
          program_id,person_id
          x,a
    expect:
      format: csv
      rows: |
        index_date,exclusion_reason,is_met
        2023-03-01,,true
        2023-04-01,,false
        2023-05-01,,false
        2023-05-03,no_matching_stay,false
        2023-06-01,died,false
