models:
  - name: highest_level
    description: One payment that earns the amount of the highest level that it reaches.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: payments
        rule:
          id: levels
          name: The highest level reached
          scoring_method: level
          tables: [levels, requirements]
          opportunities: {step: level, found_by: edges}
          how:
            - Only the single highest level that is reached is paid. With several measures, every one must reach the level.
            - >-
              A level asks for one of: a percentile's rate from the benchmarks; a stated rate; a relative change from the
              baseline (5% on 50% is 52.5%); a count in the numerator; a deliverable, attested in time and in number; or a
              reported rate in each of some periods. It may need a checklist too.
            - >-
              A rate reaches a target that it equals, from below where lower is better. Where the contract rounds a measure,
              both are rounded half up first.
            - >-
              A baseline comes from the benchmarks, from the contract's targets, or else from the baseline period. An
              entity's own figure beats one for everyone.
            - >-
              A level pays its amount, or its share of the potential, or else all of it. One that needs approval pays no
              more than was approved.
            - >-
              Only the levels at or above the one reached decide the status: an absent benchmark, result or approval there
              leaves the payment unknown, and a placeholder benchmark makes it provisional. If no level is reached and a
              denominator is too small, the entity is not eligible.
        steps:
          paid_tier: {name: Level reached (1 is the highest), unit: count}
          level_amount: {name: That level pays, unit: dollars}
          approved_amount: {name: Approved, unit: dollars}

  - name: level_targets
    description: >-
      One thing that one level of a payment asks: a measure's result in a period, with its target, or else a
      checklist.
    config:
      meta:
        grain: [payment_id, tier, result_period_id, measure_id]
        gives: [edges, baselines, other_results]

  - name: level_tests
    description: One thing that one level asks, and whether the entity did it.
    config: {meta: {grain: [scenario_id, payment_id, tier, result_period_id, measure_id]}}

  - name: level_results
    description: One level of one payment.
    config:
      meta:
        grain: [scenario_id, payment_id, tier]
        gives: checklists

  - name: level_scores
    description: One settled result in a measure that has levels.
    config:
      meta:
        grain: [program_id, period_id, entity_id, measure_id]
        gives: scores
        steps:
          rate: {name: Result, unit: rate}
          baseline: {name: Baseline, unit: rate}
          target: {name: Lowest level, unit: rate}
          goal: {name: Highest level, unit: rate}
          is_met: {name: A level met, unit: flag}

  - name: level_progress
    description: >-
      For opportunities: how many levels one measure has passed, and what the highest that it meets by itself would
      pay.
    config:
      meta:
        grain: [scenario_id, payment_id, measure_id]
        gives: progress
