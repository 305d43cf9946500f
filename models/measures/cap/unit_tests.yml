unit_tests:
  - name: last_years_visits_and_enrollment_matter_from_age_7
    model: cap_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: cap, period_start: 2019-01-01, period_end: 2019-12-31,
            min_age: 1, max_age: 19, toddler_max_months: 24, school_min_age: 7, adolescent_min_age: 12,
            enrolled_months_before: 12, care_months_before: 12}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,birth_date,age,is_enrolled,is_in_hospice,allowable_gap_days
          p,2019-01-01,infant,2019-01-01,0,true,false,45
          p,2019-01-01,24_months,2017-12-01,2,true,false,45
          p,2019-01-01,25_months,2017-11-30,2,true,false,45
          p,2019-01-01,aged_6,2013-01-01,6,true,false,45
          p,2019-01-01,aged_7,2012-12-31,7,true,false,45
          p,2019-01-01,aged_11_and_new,2008-01-01,11,true,false,45
          p,2019-01-01,aged_12,2007-12-31,12,true,false,45
          p,2019-01-01,aged_19,2000-01-01,19,true,true,45
          p,2019-01-01,aged_20,1999-12-31,20,true,false,45
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date,previous_end_date,next_start_date
          aged_6,2019-01-01,2019-12-31,1800-01-01,9000-12-31
          aged_7,2018-01-01,2019-12-31,1800-01-01,9000-12-31
          aged_11_and_new,2018-02-16,2019-12-31,1800-01-01,9000-12-31
          aged_12,2018-02-15,2019-12-31,1800-01-01,9000-12-31
      - input: ref('ambulatory_visits')
        format: csv
        rows: |
          period_key,person_id,claim_id,service_date,is_office_visit,is_with_primary_care
          p,24_months,last_day,2019-12-31,true,true
          p,25_months,specialist,2019-06-01,true,false
          p,aged_6,last_year,2018-12-31,true,true
          p,aged_7,first_day,2018-01-01,true,true
          p,aged_12,too_early,2017-12-31,true,true
    expect:
      format: csv
      rows: |
        person_id,stratum,exclusion_reason,is_met
        24_months,toddler,,true
        25_months,preschool,,false
        aged_6,preschool,,false
        aged_7,school_age,,true
        aged_11_and_new,school_age,enrollment_gap,false
        aged_12,adolescent,,false
        aged_19,adolescent,hospice,false
