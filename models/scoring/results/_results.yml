models:
  - name: period_entities
    description: >-
      One entity of one period: it has members, a result, a target, a pool, capitation or a stated panel.
    config: {meta: {grain: [program_id, period_id, entity_id]}}

  - name: scored_rates
    description: >-
      One entity's result in one measure, as scoring takes it: the reported one, or else the computed one.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: look_back_rates
    description: >-
      One entity's result in one measure, as another period reads it: the closed one, or else this build's.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: stated_targets
    description: One row of `targets`, in the units of its period's results.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: benchmarks
    description: >-
      One entity's benchmark in one measure and period: the rate at a percentile or, with no percentile, its
      baseline.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id, percentile]}}

  - name: peer_ranks
    description: >-
      One entity's result in a measure that is compared with peers, and its percentile rank if it is one of them.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: component_ranks
    description: One entity's average percentile rank over the measures of one component in which it is ranked.
    config: {meta: {grain: [program_id, period_id, entity_id, component_id]}}

  - name: look_back_ranks
    description: >-
      One entity's rank in one component, as a later period reads it: the closed one, or else this build's.
    config: {meta: {grain: [program_id, period_id, entity_id, component_id]}}

  - name: settled_results
    description: >-
      One entity's result in one measure as it stands, with its payment, stated target, baseline and rank.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}
