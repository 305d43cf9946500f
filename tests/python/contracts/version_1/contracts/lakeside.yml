# The keys that Riverbend does not use. The rows in ../lakeside_rows were written from it, not by the compiler.
version: 1
program: lakeside
modeled_on: co_bhip
claims: {statuses: [paid, denied], categories: covered_mental_health}
allowable_gap_days: 30
appeal_days: 90
total_weight: 110%
source: A fixture
rulings: [One, Two]
periods:
  base: {from: 2023-03-01, to: 2024-02-29, paid: false}
  h1: {from: 2024-03-01, to: 2024-08-31, baseline: base, waiver: templates}
  h2: {from: 2024-03-01, to: 2025-02-28, membership: {from: 2024-09-01}}
edition: 2017
each_measure: {periods: [h1, h2]}
measures:
  add_initiation: {periods: h1, window: {year_from: 2023-09-01}}
  lsc: {periods: [], scored_by: none, target: {h2: 0.5}}
components:
  survey:
    rule: all_targets
    funding: {fixed: "$1,000.50"}
    weight: 100%
    measures:
      wait_days:
        define: {name: Days of waiting, lower_is_better: true, counts_events: true}
        target: 4
        entities: {0450: {target: {h2: 5}}, no: {baseline: 6}}
      fuh_7:
        edition: {h1: 2019, h2: 2023}
        window: {from: {h2: 2024-04-01}}
        gap_share: {h1: 5%, otherwise: 10%}
        top_performer_uplift: 10%
  climbing:
    rule: points
    funding: {withhold: 1.5%}
    scale: {0: 0, 80%: 1}
    measures:
      ccs: {periods: [], points: 2, goal: {h2: 30%}, annual_goal: 30%, roll_over: excess}
    checklists:
      report: {points: 1, sent: {due: {h2: 2025-03-31}, due_is_assumed: true, at_least: 2, any_of: either}}
  steps:
    rule: levels
    funding: pool
    measures: {awc: {periods: []}}
    levels:
      - {percentile: 75, needs_approval: true}
      - {threshold: 50%, share: 25%, checklist: templates}
      - {period: h1, reporting: [base, h1], amount: 10}
  ranked:
    rule: rank_tiers
    measures: {ima: {periods: []}}
    scale: {0: $0, 55: $0.92}
  banded:
    rule: network_bands
    measures: {lane_ed: {periods: [], bands: {96.58203125%: $0.29}}}
  bonus:
    rule: rank_bonus
    ranks: {ranked: {periods: h2, threshold: 50, payout: $0.03, min_overall_rank: 40}}
panel_factors: {open: 1, current_patients: 50%}
checklists:
  templates: {periods: h1, templates: The templates}
gates:
  pmpm_trend: {threshold: 4%}
  submissions: {threshold: 2, weight: 100%, scale: {0: 0, 2: 100%}}
conditions:
  asthma:
    name: Asthma
    max_age: 56
    lists: {diagnosis: dm_asthma}
    identifying: {fills: 4 or more}
    moderate_needs: 2
    moderate: {admissions: exactly 0, ed_visits: 1 to 2}
    severe_needs: 1
    severe: {drug_categories: 3 or more in 3 months}
tables:
  targets: [{period_id: base, measure_id: fuh_7, baseline: 12.5%}]
