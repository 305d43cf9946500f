models:
  - name: band_edges
    description: "One band of one entity's measure: the rate that it must strictly beat, and the PMPM for doing so."
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id, band_number]}}

  - name: component_ranks
    description: One entity's average percentile rank over the measures of one component.
    config: {meta: {grain: [program_id, period_id, entity_id, component_id]}}

  - name: peer_ranks
    description: One entity's result in a measure that is compared with peers, and its percentile rank.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: peer_scores
    description: One entity's score in a measure that is ranked or banded, with the next band's edge and PMPM.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: ranked_components
    description: One component on whose rank a bonus or an improvement payment rests.
    data_tests:
      - grain: {arguments: {columns: [payment_id, ranked_component_id]}}
