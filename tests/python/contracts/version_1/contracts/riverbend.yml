program: riverbend
name: Riverbend Clinic Incentives (fictional)
claims: {sources: [ffs, mco_encounter]}

periods:
  cy2025: {from: 2025-01-01, to: 2025-12-31, runout: 2026-03-31, paid: false}
  cy2026: {from: 2026-01-01, to: 2026-12-31, runout: 2027-03-31, payment: 2027-06-30, baseline: cy2025}

each_measure: {min_denominator: 3}

scales:
  attainment: {0%: 0%, 75%: 50%, 100%: 100%}
  release: {0%: 0%, 50%: 50%, 70%: 75%, 90%: 100%}

components:
  follow_up:
    name: Follow-up after hospitalization
    rule: all_targets
    funding: pool
    weight: 60%
    measures:
      fuh_7: {edition: 2023, goal: 80%, gap_share: 25%, rate_decimals: 4}
  prevention:
    name: Preventive care
    rule: points
    funding: pool
    weight: 40%
    scale: release
    measures:
      aap:
        edition: 2017
        options: {counts_telephone_and_online: true}
        own_edition: with_telehealth
        periods: cy2026
        points: 6
        goal: 90%
        scale: attainment
      bcs: {edition: 2019, points: 4, goal_kind: absolute_change, goal: 25%}
  transitions:
    name: Transitions of care
    rule: per_measure
    funding: {pmpm: $3.00}
    weight: 70%
    each_measure: {rate_decimals: 4}
    measures:
      fuh_30: {target: 90%}
      readmission_30: {edition: 2017, periods: cy2026, target: 15%}
  data_sharing:
    name: Data sharing
    rule: checklist
    funding: {pmpm: $3.00}
    weight: 30%
    checklist:
      discharge_alerts: {name: Receives admission and discharge alerts, due: 2026-06-30}

gates:
  membership_panel: {threshold: 5}

examples:
  a_quarter_of_the_gap:
    name: From 50%, the target is 57.5%
    given:
      north: {members: 12, pool: $50000, results: {fuh_7: {cy2025: 2 of 4, cy2026: 3 of 4}}, attested: [data_sharing]}
    expect:
      north:
        scores: {fuh_7: {target: 57.5%}}
        earned: {follow_up: $30000, data_sharing: $129.60}
