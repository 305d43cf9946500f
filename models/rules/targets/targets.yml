models:
  - name: all_targets
    description: One payment that is earned whole when every one of its measures meets its target.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: payments
        rule:
          id: all_targets
          name: Every target met
          scoring_method: target
          tables: [targets, goals]
          opportunities: {step: target, found_by: edges}
          how:
            - The payment is earned whole when every one of its measures meets its target, and otherwise not at all.
            - &target >-
              A stated target governs. Where there is none, the target is the baseline plus a share of the gap from the
              baseline to the goal. A goal that is not stated is the best baseline, bettered by a share of itself.
            - &meets >-
              A rate meets a target that it equals, from below where lower is better. Where the contract rounds a measure,
              the rate and the target are both rounded half up first.
            - If any of its measures has too small a denominator, the entity is not eligible.
        steps:
          measure_count: {name: Measures, unit: count}
          met_count: {name: Targets met, unit: count}

  - name: per_measure
    description: One payment that is split evenly among its qualifying measures.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: payments
        rule:
          id: per_measure
          name: An even part for each target met
          scoring_method: target
          tables: [targets, goals]
          opportunities: {step: target, found_by: edges}
          how:
            - The funding is split evenly among the measures whose denominator is large enough. Each earns its part by
              meeting its target.
            - *target
            - *meets
            - If no measure has a large enough denominator, the entity is not eligible.
        steps:
          qualifying_count: {name: Measures with enough members, unit: count}
          funding_per_measure: {name: Part for each, unit: dollars}
          met_count: {name: Targets met, unit: count}

  - name: measure_targets
    description: One entity's target in one measure.
    config:
      meta:
        grain: [program_id, period_id, entity_id, measure_id]
        gives: [edges, baselines]
        only_for: {methods: [target]}

  - name: target_scores
    description: One result against its target.
    config:
      meta:
        grain: [scenario_id, program_id, period_id, entity_id, measure_id]
        gives: [scores, progress]
        only_for: {methods: [target]}
        steps:
          rate: {name: Rate, unit: rate}
          baseline: {name: Baseline, unit: rate}
          goal: {name: Goal, unit: rate}
          target: {name: Target, unit: rate}
          is_met: {name: Target met, unit: flag}
