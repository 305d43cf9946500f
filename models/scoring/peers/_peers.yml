models:
  - name: band_edges
    description: "One band of one entity's measure: the rate that it must strictly beat, and the PMPM for doing so."

  - name: component_ranks
    description: One entity's average percentile rank over the measures of one component.

  - name: peer_ranks
    description: One entity's result in a measure that is compared with peers, and its percentile rank.

  - name: peer_scores
    description: One entity's score in a measure that is ranked or banded, with the next band's edge and PMPM.

  - name: ranked_components
    description: One component on whose rank a bonus or an improvement payment rests.
    data_tests:
      - grain: {arguments: {columns: [payment_id, ranked_component_id]}}
