unit_tests:
  - name: physician_needs_enough_lives_a_review_in_the_window_and_a_passing_score
    model: pcp_review_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, family_id: pcp_review, program_id: p, period_id: q, event_start: 2017-07-01,
            event_end: 2017-12-31, min_lives: 100, passing_percent: 80}
      - input: ref('stg_pcp_review')
        format: csv
        rows: |
          program_id,period_id,npi,assigned_lives,review_date,score
          p,q,passes,100,2017-07-01,0.80
          p,q,fails,100,2017-12-31,0.79
          p,q,late,100,2018-01-01,0.90
          p,q,small,99,,
    expect:
      format: csv
      rows: |
        measure_id,person_id,exclusion_reason,is_met
        pcp_reviewed,passes,,true
        pcp_reviewed,fails,,true
        pcp_reviewed,late,,false
        pcp_reviewed,small,too_few_lives,false
        pcp_compliant,passes,,true
        pcp_compliant,fails,,false
        pcp_compliant,late,,false
        pcp_compliant,small,too_few_lives,false
