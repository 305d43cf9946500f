models:
  - name: measure_points
    description: "One measure's attainment: the progress made from its origin, as a share of the progress asked for."
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: point_items
    description: >-
      One measure or checklist that earns points for one entity in one paid period, with the rule that applies.
    config: {meta: {grain: [program_id, period_id, entity_id, item_id]}}

  - name: point_scores
    description: One measure's or checklist's points, and the step of its scale that would earn more.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}

  - name: point_targets
    description: >-
      One measure's rate, starting point and targets, as exact fractions: rate = top / bottom, origin = origin_top /
      unit, and a target = its top / (unit × 1,000,000).
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: period_point_rules
    description: One item's point rule in one period.
    config: {meta: {grain: [program_id, period_id, item_id]}}

  - name: earlier_point_rates
    description: One earlier paid period of one measure whose rule looks back on it.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id, earlier_id]}}

  - name: rolled_shares
    description: One cumulative measure's share from earlier periods.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: rolled_goals
    description: One measure whose goal climbs by period, with where this period's climb starts.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}
