models:
  - name: rank_bonus
    description: >-
      One payment of a PMPM for each percentile point by which other components' average ranks pass a threshold.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: payments
        rule:
          id: rank_bonus
          name: A bonus for each point of rank
          is_funded: false
          scoring_method: null
          tables: [rank_terms]
          opportunities: {step: bonus, found_by: peers}
          how:
            - >-
              Each component that the bonus names adds a PMPM for each percentile point by which its average rank passes the
              threshold. The bonus is that PMPM × member months, and is paid only in the periods that its terms name.
            - >-
              Where a minimum overall rank is stated, nothing is paid unless the average rank over the measures of the
              components that state one reaches it.
            - >-
              A percentile rank is 100 × (peers doing worse + half the peers tied) / other peers, and 50 for an entity alone.
              A peer passes the panel gate and has a large enough denominator. A component's rank is the average over the
              measures in which the entity is ranked.
        steps:
          overall_percentile: {name: Overall rank, unit: number}
          min_overall_rank: {name: Overall rank needed, unit: number}
          bonus_pmpm: {name: PMPM, unit: dollars}

  - name: bonus_edges
    description: "For opportunities: one result whose every rise in rank may add to a bonus."
    config:
      meta:
        may_repeat: true
        gives: edges
