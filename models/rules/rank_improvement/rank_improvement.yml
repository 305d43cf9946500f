models:
  - name: rank_improvement
    description: One improvement payment's PMPM, over the components that it follows.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: payments
        rule:
          id: rank_improvement
          name: Improvement in rank
          is_funded: false
          scoring_method: null
          tables: [rank_terms, panel_factors]
          opportunities: {step: improvement, found_by: peers}
          how:
            - >-
              A tier or band component that earned nothing is paid a share of its lowest PMPM, if its average rank rose by the
              stated points since the period that ended before.
            - >-
              A percentile rank is 100 × (peers doing worse + half the peers tied) / other peers, and 50 for an entity alone.
              A peer passes the panel gate and has a large enough denominator. A component's rank is the average over the
              measures in which the entity is ranked.
            - >-
              Each paid month earns its members × the PMPM × the factor for the entity's panel status on the first of the month,
              with the adjusted PMPM rounded half up to the cent. A program with no factors needs no status.
            - It stands in for the other component's dollars, so its potential is zero unless it is earned.
        steps:
          rank_gain: {name: Gain in rank, unit: number}
          pmpm: {name: PMPM, unit: dollars}

  - name: previous_ranks
    description: One improvement payment's component, and its rank in the period that ended before this one.
    config: {meta: {grain: [payment_id, ranked_component_id]}}

  - name: improvement_parts
    description: One component that an improvement payment follows.
    config:
      meta:
        grain: [scenario_id, payment_id, result_component_id]
        gives: other_results

  - name: improvement_edges
    description: >-
      For opportunities: the rank at which one result alone would give its component the gain that is asked.
    config:
      meta:
        may_repeat: true
        gives: edges
