unit_tests:
  - name: treatment_on_180_days_of_the_year_calls_for_every_test_of_the_class
    model: mpm_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: mpm, period_start: 2019-01-01, period_end: 2019-12-31, min_age: 18,
            min_treatment_days: 180, treatment_months: 12, includes_digoxin: true, excludes_inpatients: false}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,age,is_enrolled,is_in_hospice
          p,2019-01-01,aged_17,17,true,false
          p,2019-01-01,two_classes,18,true,false
          p,2019-01-01,carried_in,50,true,false
          p,2019-01-01,runs_past_the_year,50,true,false
          p,2019-01-01,unknown_supply,50,true,false
      # July 5 through December 31 is 180 days.
      - input: ref('medication_fills')
        format: csv
        rows: |
          period_key,person_id,list_id,claim_id,dispensing_date,days_supply
          p,aged_17,diuretic,f1,2019-01-01,180
          p,two_classes,diuretic,f2,2019-07-05,180
          p,two_classes,digoxin,f3,2019-07-05,180
          p,carried_in,ace_inhibitor_or_arb,f4,2018-12-31,181
          p,runs_past_the_year,diuretic,f5,2019-07-06,180
          p,unknown_supply,diuretic,f6,2019-01-01,
      - input: ref('lab_tests')
        format: csv
        rows: |
          period_key,person_id,list_id,claim_id,test_date
          p,two_classes,potassium_test,first_day,2019-01-01
          p,two_classes,creatinine_test,last_day,2019-12-31
          p,carried_in,potassium_test,too_early,2018-12-31
          p,carried_in,creatinine_test,alone,2019-06-01
      - {input: ref('stays'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,stratum,exclusion_reason,is_met,evidence_claim_id
        aged_17,diuretic,age,false,
        two_classes,diuretic,,true,last_day
        two_classes,digoxin,,false,
        carried_in,ace_inhibitor_or_arb,,false,
        runs_past_the_year,diuretic,too_few_treatment_days,false,
        unknown_supply,diuretic,no_days_supply,false,
