# yaml-language-server: $schema=schema.json
program: dc_pcp_qep
name: District of Columbia Primary Care Provider Quality Enhancement Program
source: AmeriHealth Caritas District of Columbia, Primary Care Provider Quality Enhancement Program, August 2017
appeal_days: 60

claims:
  statuses: [paid, denied, pending]
  ruling: Paid, denied and pending claims count, with no run-out date.

periods:
  2016h2: {from: 2016-01-01, to: 2016-12-31, paid: false}  # Ranked for the next cycle's improvement.
  2017h1: {from: 2016-07-01, to: 2017-06-30, membership: {from: 2017-07-01, to: 2017-12-31}}
  2017h2: {from: 2017-01-01, to: 2017-12-31, membership: {from: 2018-01-01, to: 2018-06-30}}

edition: 2017
each_measure:
  min_denominator: 6
  ruling: The minimum sample is not given. It is 6, as in the behavioral health program, for hospital measures too.

components:
  quality:
    name: Quality measures
    source: Section 1
    rule: rank_tiers
    measures:
      cdc_a1c_test:
      lsc:
      awc:
      aap:
      bcs: {edition: 2017_two_years}
      ccs:
      ncs:
      ima:
      mpm:
      cap: {edition: 2017_one_year}
    scale:
      {0: $0.00, 55: $0.92, 60: $1.01, 65: $1.10, 70: $1.19, 75: $1.28, 80: $1.37, 85: $1.46, 90: $1.56, 95: $1.65}
    ruling: The average rank rounds down to the table's step.
  lane_ed:
    name: Low-acuity non-emergent ED visits
    source: Section 2
    rule: network_bands
    each_measure: &bands
      rate_decimals: 4
      bands: {100%: $0.06, 98.75%: $0.12, 97.8125%: $0.17, 97.109375%: $0.23, 96.58203125%: $0.29}
    measures: [lane_ed]
    ruling: The table's $0.39 is a typo for $0.12. It breaks the order, and both sister tables.
  preventable_admissions:
    name: Potentially preventable admissions
    source: Section 3
    rule: network_bands
    each_measure: *bands
    measures:
      preventable_admissions: {edition: 2019}
  readmission_30:
    name: Readmissions within 30 days
    source: Section 4
    rule: network_bands
    each_measure: *bands
    measures: [readmission_30]
  quality_improvement:
    name: "Quality measures: improvement"
    source: Section 5
    rule: rank_improvement
    ranks: {quality: {threshold: 10, payout: 50%}}
  lane_ed_improvement:
    name: "Low-acuity non-emergent ED visits: improvement"
    source: Section 5
    rule: rank_improvement
    ranks: {lane_ed: {threshold: 10, payout: 50%}}
  preventable_admissions_improvement:
    name: "Potentially preventable admissions: improvement"
    source: Section 5
    rule: rank_improvement
    ranks: {preventable_admissions: {threshold: 10, payout: 50%}}
  readmission_30_improvement:
    name: "Readmissions within 30 days: improvement"
    source: Section 5
    rule: rank_improvement
    ranks: {readmission_30: {threshold: 10, payout: 50%}}

panel_factors:
  source: Section 1; Note 1
  open: 100%
  current_patients: 50%
  closed_at_maximum: 100%
  closed_on_request: 0%
  ruling: >-
    Every component follows the quality table's factors, month by month. The PMPM is then rounded half up to the cent.

gates:
  performance_panel: {threshold: 50, source: Program Overview}

rulings:
  - The manual gives no dates. A period is the 12 months to June 30 or December 31, paid over the six months after it.
  - The three band tables illustrate one rule. With network rate a, the edges are a, and a × (0.95 + 0.05 × 0.75^k) for
    k = 1 to 4, rounded to 0.01 point. That gives all 12 printed edges.
  - The network rate is measured, pooling every practice, also those too small to be paid. A stated target pins it.
  - A practice's hospital rate is rounded half up to 0.01 point.
  - A ranking improvement of 10 percent is 10 percentile points over the cycle before, by component. A practice that
    was not ranked then has none.

examples:
  bands:
    name: Each side of the printed edges, at the printed network rates, on 600 member months
    source: The tables of sections 2 to 4. The practices are made up, since the manual prints no payment
    period: 2017h1
    terms:
      components:
        lane_ed: {measures: {lane_ed: {target: 65.62%}}}
        preventable_admissions: {measures: {preventable_admissions: {target: 8.11%}}}
        readmission_30: {measures: {readmission_30: {target: 9.66%}}}
    given:
      a:
        members: 100
        panel_status: open
        results: {lane_ed: 6480 of 10000, preventable_admissions: 811 of 10000, readmission_30: 933 of 10000}
      b:
        members: 100
        panel_status: open
        results: {lane_ed: 6479 of 10000, preventable_admissions: 810 of 10000, readmission_30: 932 of 10000}
    expect:
      a: {earned: {lane_ed: $36, preventable_admissions: $0, readmission_30: $138}}
      b: {earned: {lane_ed: $72, preventable_admissions: $36, readmission_30: $174}}
  quality:
    name: A rank of 90 at $0.78 for current patients only, and a rise from 10 to 50 at $0.46
    source: The tables of sections 1 and 5. The practices are made up
    period: 2017h1
    given:
      a: {members: 100, panel_status: current_patients, results: {quality: {2016h2: 9 of 10, 2017h1: 9 of 10}}}
      b: {members: 100, panel_status: open, results: {quality: {2016h2: 1 of 10, 2017h1: 6 of 10}}}
      c: {members: 100, panel_status: open, results: {quality: {2016h2: 5 of 10, 2017h1: 5 of 10}}}
    expect:  # First in nine measures is last in ncs, where lower is better, and so ranks 90.
      a: {earned: {quality: $468, quality_improvement: $0}}
      b: {earned: {quality: $0, quality_improvement: $276}}
      c: {earned: {quality: $0, quality_improvement: $0}}
