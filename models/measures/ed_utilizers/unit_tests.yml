unit_tests:
  - name: er_visits_in_the_baseline_set_the_level
    model: ed_utilizers
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: ed_utilizers, baseline_key: base, baseline_start: 2016-01-01,
            baseline_end: 2016-12-31, mild_visits: 2, moderate_visits: 3, severe_visits: 4,
            counts_admitted_ed_visits: false}
      - input: ref('ed_visits')
        format: csv
        rows: |
          period_key,person_id,visit_date,became_stay
          base,one,2015-12-31,false
          base,one,2016-06-01,false
          base,one,2016-07-01,true
          base,one,2017-01-01,false
          base,two,2016-01-01,false
          base,two,2016-12-31,false
          base,three,2016-01-01,false
          base,three,2016-02-01,false
          base,three,2016-03-01,false
          base,four,2016-01-01,false
          base,four,2016-02-01,false
          base,four,2016-03-01,false
          base,four,2016-04-01,false
    expect:
      format: csv
      rows: |
        person_id,severity
        two,mild
        three,moderate
        four,severe

  - name: each_rate_counts_its_own_visits_of_active_utilizers
    model: ed_utilizers_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: q, is_baseline: false, period_start: 2017-10-01, period_end: 2017-12-31,
            event_start: 2017-10-01, event_end: 2017-12-31, counts_admitted_ed_visits: true}
      - input: ref('ed_utilizers')
        format: csv
        rows: |
          window_id,person_id,severity
          w,mild,mild
          w,moderate,moderate
          w,severe,severe
          w,left,severe
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          moderate,2017-10-01,2017-12-31
          severe,2017-10-01,2017-12-31
          left,2017-10-01,2017-12-30
      - input: ref('ed_visits')
        format: csv
        rows: |
          period_key,person_id,visit_date,claim_id,became_stay
          q,moderate,2017-09-30,e1,false
          q,moderate,2017-10-01,e2,true
          q,left,2017-10-01,e3,false
      - input: ref('outpatient_visits')
        format: csv
        rows: |
          period_key,person_id,service_date,claim_id
          q,severe,2017-12-31,v1
          q,severe,2017-12-31,v2
          q,severe,2018-01-01,v3
          q,moderate,2017-11-01,v4
    expect:
      format: csv
      rows: |
        measure_id,person_id,stratum,exclusion_reason,evidence_claim_id
        frequent_utilizer_ed_visits,mild,mild,too_few_ed_visits,
        frequent_utilizer_ed_visits,moderate,moderate,,
        frequent_utilizer_ed_visits,moderate,event,,e2
        frequent_utilizer_ed_visits,severe,severe,,
        frequent_utilizer_ed_visits,left,severe,not_active,
        severe_utilizer_ambulatory_visits,mild,mild,too_few_ed_visits,
        severe_utilizer_ambulatory_visits,moderate,moderate,too_few_ed_visits,
        severe_utilizer_ambulatory_visits,severe,severe,,
        severe_utilizer_ambulatory_visits,severe,event,,v1
        severe_utilizer_ambulatory_visits,left,severe,not_active,
