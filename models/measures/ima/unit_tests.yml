unit_tests:
  - name: three_vaccines_count_between_their_birthdays_and_two_hpv_doses_from_146_days_apart
    model: ima_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: ima, period_start: 2019-01-01, event_start: 2019-01-01,
            event_end: 2019-12-31, birthday: 13, applies_exclusions: true, meningococcal_min_age: 11, tdap_min_age: 10,
            hpv_min_age: 9, hpv_doses: 3, counts_two_hpv_doses: true, two_hpv_doses_days_apart: 146}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,birth_date,is_in_hospice,allowable_gap_days
          p,2019-01-01,three_doses,2006-06-01,false,45
          p,2019-01-01,146_days,2006-06-01,false,45
          p,2019-01-01,145_days,2006-06-01,false,45
          p,2019-01-01,too_young,2006-06-01,false,45
          p,2019-01-01,reaction,2006-06-01,false,45
          p,2019-01-01,13_next_year,2007-01-01,false,45
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date,previous_end_date,next_start_date
          three_doses,2018-06-01,2019-06-01,1800-01-01,9000-12-31
          146_days,2018-06-01,2019-06-01,1800-01-01,9000-12-31
          145_days,2018-06-01,2019-06-01,1800-01-01,9000-12-31
          too_young,2018-06-01,2019-06-01,1800-01-01,9000-12-31
      - input: ref('tests_and_doses')
        format: csv
        rows: |
          period_key,person_id,list_id,claim_id,service_date
          p,three_doses,hpv_vaccine,ninth_birthday,2015-06-01
          p,three_doses,hpv_vaccine,second,2015-07-01
          p,three_doses,hpv_vaccine,third,2015-08-01
          p,three_doses,tdap_vaccine,tenth_birthday,2016-06-01
          p,three_doses,meningococcal_vaccine,eleventh_birthday,2017-06-01
          p,146_days,hpv_vaccine,first,2018-01-01
          p,146_days,hpv_vaccine,second,2018-05-27
          p,146_days,tdap_vaccine,tdap,2018-01-01
          p,146_days,meningococcal_vaccine,thirteenth_birthday,2019-06-01
          p,145_days,hpv_vaccine,first,2018-01-01
          p,145_days,hpv_vaccine,first_reported_again,2018-01-01
          p,145_days,hpv_vaccine,second,2018-05-26
          p,145_days,hpv_vaccine,a_day_late,2019-06-02
          p,145_days,tdap_vaccine,tdap,2018-01-01
          p,145_days,meningococcal_vaccine,meningococcal,2018-01-01
          p,too_young,hpv_vaccine,first,2018-01-01
          p,too_young,hpv_vaccine,second,2018-05-27
          p,too_young,tdap_vaccine,tdap,2018-01-01
          p,too_young,meningococcal_vaccine,a_day_early,2017-05-31
      - input: ref('events')
        format: csv
        rows: |
          period_key,person_id,list_id,service_date
          p,reaction,vaccine_anaphylaxis,2019-06-01
          p,three_doses,vaccine_anaphylaxis,2019-06-02
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met,evidence_claim_id
        three_doses,,true,eleventh_birthday
        146_days,,true,thirteenth_birthday
        145_days,,false,
        too_young,,false,
        reaction,vaccine_anaphylaxis,false,
