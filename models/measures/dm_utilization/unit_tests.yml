unit_tests:
  - name: severe_members_events_count_in_the_window_for_their_condition
    model: dm_utilization_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: dm_utilization, period_key: q, baseline_key: base, is_baseline: false,
            period_start: 2017-10-01, period_end: 2017-12-31, event_start: 2017-10-01, event_end: 2017-12-31,
            excludes_baseline_participants: true, counts_complications: false}
      - input: ref('condition_members')
        format: csv
        rows: |
          baseline_key,person_id,condition_id,severity,was_in_disease_management
          base,severe,asthma,severe,false
          base,moderate,asthma,moderate,false
      - input: ref('enrollment_spans')
        rows:
          - {person_id: severe, start_date: 2017-10-01, end_date: 2017-12-31}
      - input: ref('condition_events')
        format: csv
        rows: |
          period_key,person_id,condition_id,kind,event_date,is_for_condition
          q,severe,asthma,ed_visits,2017-09-30,true
          q,severe,asthma,ed_visits,2017-10-01,true
          q,severe,asthma,ed_visits,2017-11-01,false
          q,severe,diabetes,ed_visits,2017-11-02,true
          q,severe,asthma,outpatient_visits,2017-11-03,true
          q,severe,asthma,admissions,2017-12-31,true
          q,severe,asthma,admissions,2018-01-01,true
          q,moderate,asthma,ed_visits,2017-11-01,true
    expect:
      format: csv
      rows: |
        measure_id,person_id,stratum,exclusion_reason,evidence_date
        asthma_dm_ed_visits,severe,severe,,
        asthma_dm_ed_visits,severe,event,,2017-10-01
        asthma_dm_admissions,severe,severe,,
        asthma_dm_admissions,severe,event,,2017-12-31
        asthma_dm_ed_visits,moderate,moderate,not_severe,
        asthma_dm_admissions,moderate,moderate,not_severe,
