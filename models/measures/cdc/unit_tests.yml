unit_tests:
  - name: diabetes_care_is_for_ages_18_to_75_without_frailty_or_induced_diabetes
    model: cdc_denominator
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: cdc, period_start: 2019-01-01, period_end: 2019-12-31,
            min_age: 18, max_age: 75, excludes_frailty: true, excludes_induced_diabetes: true}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,age,is_enrolled,is_in_hospice
          p,2019-01-01,aged_17,17,true,false
          p,2019-01-01,aged_18,18,true,false
          p,2019-01-01,aged_75,75,true,false
          p,2019-01-01,aged_76,76,true,false
          p,2019-01-01,frail,70,true,false
          p,2019-01-01,gestational,30,true,false
          p,2019-01-01,no_diabetes,30,true,false
      - input: ref('members_with_diabetes')
        format: csv
        rows: |
          window_id,person_id
          w,aged_17
          w,aged_18
          w,aged_75
          w,aged_76
          w,frail
          w,gestational
      - input: ref('events')
        format: csv
        rows: |
          period_key,person_id,list_id,service_date
          p,gestational,gestational_or_induced_diabetes,2018-01-01
          p,gestational,diabetes_mellitus,2017-12-31
          p,aged_18,gestational_or_induced_diabetes,2018-01-01
          p,aged_18,diabetes_mellitus,2019-12-31
      - {input: ref('frail_members'), rows: [{window_id: w, person_id: frail}]}
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason
        aged_17,age
        aged_18,
        aged_75,
        aged_76,age
        frail,frailty_and_advanced_illness
        gestational,gestational_or_induced_diabetes

  - name: only_the_last_a1c_of_the_year_shows_control
    model: cdc_a1c
    given:
      - input: ref('cdc_denominator')
        format: csv
        rows: |
          window_id,period_key,period_start,period_end,a1c_below,person_id
          w,p,2019-01-01,2019-12-31,8,just_under
          w,p,2019-01-01,2019-12-31,8,exactly_8
          w,p,2019-01-01,2019-12-31,8,last_has_no_result
          w,p,2019-01-01,2019-12-31,8,in_mmol
          w,p,2019-01-01,2019-12-31,8,placeholder
      - input: ref('lab_tests')
        format: csv
        rows: |
          period_key,person_id,list_id,claim_id,test_date,result,unit
          p,just_under,a1c_test,c1,2019-12-31,7.9,%
          p,just_under,a1c_test,c2,2020-01-01,9.5,%
          p,exactly_8,a1c_test,c3,2019-01-01,8.0,%
          p,last_has_no_result,a1c_test,c4,2019-03-01,6.5,%
          p,last_has_no_result,a1c_test,c5,2019-03-02,,
          p,in_mmol,a1c_test,c6,2019-03-01,53,mmol/mol
          p,placeholder,a1c_test,c7,2019-03-01,0,%
    expect:
      format: csv
      rows: |
        person_id,is_met,evidence_claim_id
        just_under,true,c1
        exactly_8,false,c3
        last_has_no_result,false,c5
        in_mmol,true,c6
        placeholder,false,c7

  - name: last_outpatient_day_needs_its_lowest_values_under_140_and_90
    model: cdc_blood_pressure
    given:
      - input: ref('cdc_denominator')
        format: csv
        rows: |
          window_id,period_key,period_start,period_end,systolic_below,diastolic_below,person_id
          w,p,2019-01-01,2019-12-31,140,90,lowest_of_each
          w,p,2019-01-01,2019-12-31,140,90,at_140
          w,p,2019-01-01,2019-12-31,140,90,at_90
          w,p,2019-01-01,2019-12-31,140,90,half_recorded
      - input: ref('stg_blood_pressure')
        format: csv
        rows: |
          person_id,reading_id,reading_date,setting,systolic,diastolic
          lowest_of_each,r1,2019-06-01,outpatient,139,95
          lowest_of_each,r2,2019-06-01,outpatient,150,89
          lowest_of_each,r3,2019-07-01,emergency,180,110
          at_140,r4,2019-06-01,outpatient,140,80
          at_90,r5,2019-06-01,outpatient,120,90
          half_recorded,r6,2019-06-01,outpatient,120,80
          half_recorded,r7,2019-12-31,outpatient,120,
      - {input: ref('events'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,is_met,evidence_date
        lowest_of_each,true,2019-06-01
        at_140,false,2019-06-01
        at_90,false,2019-06-01
        half_recorded,false,2019-12-31
