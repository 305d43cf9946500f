models:
  - name: component_levels
    description: One level of one payment, for one period whose results it looks at.

  - name: level_results
    description: One level of one payment, and whether it is reached and paid.

  - name: level_scores
    description: One entity's result in a measure that has levels.

  - name: level_targets
    description: "One thing that one level asks: a measure's result in a period, with its target, or a checklist."

  - name: level_tests
    description: One thing that one level asks, and whether the entity did it.
    data_tests:
      - grain: {arguments: {columns: [payment_id, tier, result_period_id, measure_id]}}
