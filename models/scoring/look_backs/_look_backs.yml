models:
  - name: look_back_ranks
    description: One entity's rank in one component, as a later period reads it.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, component_id]}}

  - name: look_back_rates
    description: One entity's result in one measure, as another period reads it.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}
