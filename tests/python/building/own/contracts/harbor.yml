program: harbor
name: Harbor Counseling Incentive (fictional)

periods:
  cy2026: {from: 2026-01-01, to: 2026-12-31, runout: 2027-03-31}

components:
  counseling:
    name: Preventive counseling
    rule: all_targets
    funding: pool
    weight: 100%
    measures:
      counseling: {edition: standard, target: 50%}

examples:
  half_is_enough:
    given:
      clinic: {pool: $10, results: {counseling: 1 of 2}}
    expect:
      clinic: {earned: {counseling: $10}}
