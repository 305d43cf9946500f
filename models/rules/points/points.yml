models:
  - name: points
    description: >-
      One payment that earns the share of its funding that its points reach on a scale, or all of it under a waiver.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: [payments, checklists]
        rule:
          id: points
          name: Points
          scoring_method: points
          tables: [point_rules, scales, targets, requirements]
          opportunities: {step: point, found_by: edges}
          how:
            - >-
              Each measure has a goal: a rate to reach, or an absolute or relative change from its baseline. A target or
              baseline that the contract states governs, and no target for a share passes 100%. A checklist is all or nothing.
            - >-
              Attainment is the progress made over the progress asked: rate / target for a rate to reach (target / rate where
              lower is better), and change made / change asked otherwise. The item's scale turns it into a share of its
              points. With no scale, the goal must be met.
            - >-
              Points over possible points is compliance, which the component's scale turns into a share of its funding. With
              no scale it earns in proportion. Both scales compare exact fractions.
            - >-
              A measure with too small a denominator has no points and no possible points. A missing result, baseline or
              goal leaves the payment unknown.
            - >-
              With an annual goal, once an earlier paid period with the same baseline has met it, any improvement on the last
              period earns everything, and anything else nothing.
            - >-
              Where shares roll over, the rate is the sum of each period's newly screened members over that period's cohort,
              whoever has left since: 2 of 20, then 1 of the 18 who remain, is 15.6%. It reads the measure's `_quarter` twin,
              and a cumulative result that is reported without its twin is scored as it is.
            - >-
              Where an excess rolls over, each period asks for its own step. An excess counts toward the next, and a
              shortfall is not asked for again: with goals of 7.5, 15 and 22.5%, results of 0 and then 10% leave a last
              target of 15%.
            - While an earlier result is unknown, the plain goal is used, and the payment is provisional.
            - In a period with a waiver, that checklist alone earns the whole component.
        steps:
          points: {name: Points, unit: number}
          points_possible: {name: Points possible, unit: number}
          compliance: {name: Compliance, unit: share}
          share: {name: Share earned, unit: share}

  - name: point_items
    description: >-
      One measure or checklist that earns points for one entity in one paid period, with the period's own row of
      `point_rules`, or else the one for every period.
    config: {meta: {grain: [program_id, period_id, entity_id, item_id]}}

  - name: point_targets
    description: >-
      One measure's starting point and targets, as exact fractions: origin = origin_top / unit, and a target = its
      top / (unit × 1,000,000).
    config:
      meta:
        grain: [program_id, period_id, entity_id, measure_id]
        gives: baselines

  - name: measure_attainment
    description: >-
      One measure's attainment: the progress made from its origin, as a share of the progress asked for.
    config: {meta: {grain: [scenario_id, program_id, period_id, entity_id, measure_id]}}

  - name: point_scores
    description: One measure's or checklist's points, and the step of its scale that would earn more.
    config:
      meta:
        grain: [scenario_id, program_id, period_id, entity_id, measure_id]
        gives: [scores, progress, checklists]
        only_for: {methods: [points], rules: [points]}
        steps:
          rate: {name: Rate, unit: rate}
          baseline: {name: Baseline, unit: rate}
          target: {name: Target, unit: rate}
          attainment: {name: Attainment, unit: share}
          points: {name: Points, unit: number}
          points_possible: {name: Points possible, unit: number}

  - name: point_edges
    description: "For opportunities: one rate at which one result may earn more points."
    config:
      meta:
        may_repeat: true
        gives: edges

  - name: earlier_point_rates
    description: One earlier paid period, with the same baseline, of one measure whose rule looks back on it.
    config:
      meta:
        grain: [program_id, period_id, entity_id, measure_id, earlier_id]
        gives: baselines
        only_for: {rules: [points]}

  - name: rolled_shares
    description: One cumulative measure's share from earlier periods, in trillionths.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: rolled_goals
    description: >-
      One measure whose goal climbs by period, with where this period's climb starts: the last period's goal, less
      the largest shortfall so far.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: annual_goals
    description: One measure's history in the year.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}
