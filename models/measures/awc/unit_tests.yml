unit_tests:
  - name: ages_12_to_21_need_well_care_from_primary_care_or_an_ob_gyn
    model: awc_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: awc, period_start: 2019-01-01, period_end: 2019-12-31,
            min_age: 12, max_age: 21}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,age,is_enrolled,is_in_hospice
          p,2019-01-01,aged_11,11,true,false
          p,2019-01-01,aged_12,12,true,false
          p,2019-01-01,aged_21,21,true,false
          p,2019-01-01,aged_22,22,true,false
          p,2019-01-01,near_misses,15,true,false
          p,2019-01-01,in_hospice,15,true,true
          p,2019-01-01,lapsed,15,false,false
      - input: ref('ambulatory_visits')
        format: csv
        rows: |
          period_key,person_id,claim_id,service_date,is_well_care,is_with_primary_care,is_with_obstetrics_gynecology
          p,aged_12,first_day,2019-01-01,true,true,false
          p,aged_21,last_day,2019-12-31,true,false,true
          p,near_misses,too_early,2018-12-31,true,true,false
          p,near_misses,too_late,2020-01-01,true,true,false
          p,near_misses,sick_visit,2019-06-01,false,true,false
          p,near_misses,specialist,2019-06-02,true,false,false
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met,evidence_claim_id
        aged_12,,true,first_day
        aged_21,,true,last_day
        near_misses,,false,
        in_hospice,hospice,false,
        lapsed,enrollment_gap,false,
