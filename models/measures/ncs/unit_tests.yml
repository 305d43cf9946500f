unit_tests:
  - name: screening_at_16_to_20_counts_unless_denied_or_called_for
    model: ncs_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: ncs, period_start: 2019-01-01, period_end: 2019-12-31,
            min_age: 16, max_age: 20, women_only: true, applies_exclusions: true, counts_denied_claims: false}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,gender,age,is_enrolled,is_in_hospice
          p,2019-01-01,aged_15,female,15,true,false
          p,2019-01-01,aged_16,female,16,true,false
          p,2019-01-01,aged_20,female,20,true,false
          p,2019-01-01,aged_21,female,21,true,false
          p,2019-01-01,man,male,18,true,false
          p,2019-01-01,near_misses,female,18,true,false
          p,2019-01-01,with_hiv,female,18,true,false
      - input: ref('tests_and_doses')
        format: csv
        rows: |
          period_key,person_id,list_id,claim_id,service_date,is_denied
          p,aged_16,cervical_cytology,first_day,2019-01-01,false
          p,aged_20,hpv_test,last_day,2019-12-31,false
          p,near_misses,cervical_cytology,too_early,2018-12-31,false
          p,near_misses,cervical_cytology,denied,2019-06-01,true
          p,near_misses,hpv_vaccine,vaccine,2019-06-01,false
      - input: ref('events')
        format: csv
        rows: |
          period_key,person_id,list_id,service_date
          p,with_hiv,hiv,2019-12-31
          p,near_misses,hiv,2020-01-01
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met,evidence_claim_id
        aged_16,,true,first_day
        aged_20,,true,last_day
        near_misses,,false,
        with_hiv,hiv,false,
