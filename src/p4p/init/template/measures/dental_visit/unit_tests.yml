unit_tests:
  - name: children_2_to_20_need_a_dental_visit_in_the_year
    model: dental_visit_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: dental_visit, period_start: 2026-01-01, period_end: 2026-12-31,
            event_start: 2026-01-01, event_end: 2026-12-31, min_age: 2, max_age: 20}
      - input: ref('annual_members')
        format: csv
        rows: |
          period_key,period_start,person_id,age,is_enrolled
          p,2026-01-01,aged_1,1,true
          p,2026-01-01,aged_2,2,true
          p,2026-01-01,aged_20,20,true
          p,2026-01-01,aged_21,21,true
          p,2026-01-01,left,10,false
      - input: ref('events')
        format: csv
        rows: |
          period_key,person_id,list_id,claim_id,service_date
          p,aged_2,any_dental_service,last_day,2026-12-31
          p,aged_20,any_dental_service,too_early,2025-12-31
          p,aged_20,any_dental_service,too_late,2027-01-01
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met,evidence_claim_id
        aged_2,,true,last_day
        aged_20,,false,
        left,enrollment_gap,false,
