unit_tests:
  - name: a_child_does_not_count
    model: counseling_members
    given:
      - input: ref('windows')
        rows: [{window_id: w, period_key: p, family_id: counseling, min_age: 18}]
      - input: ref('annual_members')
        rows: [{period_key: p, person_id: aged_17, age: 17}, {period_key: p, person_id: aged_18, age: 18}]
      - input: ref('events')
        rows: []
    expect:
      rows: [{person_id: aged_18}]
