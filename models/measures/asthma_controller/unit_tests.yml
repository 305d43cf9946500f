unit_tests:
  - name: asthma_controller_is_needed_in_each_calendar_month
    model: asthma_controller_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: asthma_controller, program_id: p, period_key: q, is_baseline: false,
            period_start: 2017-11-01, period_end: 2017-12-31, event_start: 2017-11-01, event_end: 2017-12-31,
            baseline_key: base, baseline_start: 2016-01-01, baseline_end: 2016-12-31,
            needs_diagnosis_in_period: true, counts_days_supply: false, days_per_month: 30}
      - input: ref('program_months')
        format: csv
        rows: |
          program_id,month_start
          p,2017-10-01
          p,2017-11-01
          p,2017-12-01
          p,2018-01-01
      - input: ref('events')
        format: csv
        rows: |
          person_id,period_key,list_id,setting,service_date
          monthly,base,persistent_asthma,ambulatory,2016-01-01
          monthly,q,persistent_asthma,ambulatory,2017-11-01
          long_supply,base,persistent_asthma,ambulatory,2016-12-31
          long_supply,q,persistent_asthma,ambulatory,2017-12-31
          not_seen,base,persistent_asthma,ambulatory,2016-06-01
          not_seen,q,persistent_asthma,ambulatory,2017-10-31
          left,base,persistent_asthma,ambulatory,2016-06-01
          after_baseline,base,persistent_asthma,ambulatory,2017-01-01
          laboratory,base,persistent_asthma,laboratory,2016-06-01
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          monthly,2017-11-01,2017-12-31
          long_supply,2016-01-01,2018-12-31
          not_seen,2016-01-01,2018-12-31
          left,2016-01-01,2017-12-30
      - input: ref('fills')
        format: csv
        rows: |
          person_id,period_key,list_id,dispensing_date,days_supply
          monthly,q,monthly_asthma_controller,2017-11-01,30
          monthly,q,monthly_asthma_controller,2017-12-31,30
          long_supply,q,monthly_asthma_controller,2017-11-30,90
          long_supply,q,monthly_asthma_controller,2018-01-01,30
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met,evidence_date
        monthly,,true,2017-12-31
        long_supply,,false,
        not_seen,no_diagnosis_in_period,false,
        left,not_active,false,
