# yaml-language-server: $schema=schema.json
program: my_plan
name: Children's dental incentive (made up)

periods:
  cy2026: {from: 2026-01-01, to: 2026-12-31, runout: 2027-03-31}

components:
  dental:
    name: Yearly dental visits
    source: Section 1
    rule: sliding_scale
    funding: pool
    measures:
      dental_visit: {edition: 2026, min_denominator: 5, starts_at: 50%, full_at: 90%}

examples:
  three_quarters_of_the_way:
    name: 80% is three quarters of the way from 50% to 90%
    given:
      clinic: {pool: $10000, results: {dental_visit: 80 of 100}}
    expect:
      clinic: {earned: {dental: $7500}}
