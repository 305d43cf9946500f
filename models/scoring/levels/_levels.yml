models:
  - name: component_levels
    description: One level of one payment, for one period whose results it looks at.
    config: {meta: {grain: [payment_id, tier, result_period_id]}}

  - name: level_results
    description: One level of one payment, and whether it is reached and paid.
    config: {meta: {grain: [payment_id, tier]}}

  - name: level_scores
    description: One entity's result in a measure that has levels.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: level_targets
    description: "One thing that one level asks: a measure's result in a period, with its target, or a checklist."
    config: {meta: {grain: [payment_id, tier, result_period_id, measure_id]}}

  - name: level_tests
    description: One thing that one level asks, and whether the entity did it.
    data_tests:
      - grain: {arguments: {columns: [payment_id, tier, result_period_id, measure_id]}}
