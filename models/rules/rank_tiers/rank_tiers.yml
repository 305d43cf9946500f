models:
  - name: rank_tiers
    description: One payment's PMPM from its average percentile rank, on the scale of the same name.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: payments
        rule:
          id: rank_tiers
          name: Tiers of percentile rank
          is_funded: false
          scoring_method: rank
          tables: [scales, panel_factors]
          opportunities: {step: tier, found_by: peers}
          how:
            - The PMPM is that of the highest tier that the component's average rank reaches.
            - >-
              A percentile rank is 100 × (peers doing worse + half the peers tied) / other peers, and 50 for an entity alone.
              A peer passes the panel gate and has a large enough denominator. A component's rank is the average over the
              measures in which the entity is ranked.
            - Rates are ranked unrounded, unless the contract rounds the measure.
            - >-
              Each paid month earns its members × the PMPM × the factor for the entity's panel status on the first of the month,
              with the adjusted PMPM rounded half up to the cent. A program with no factors needs no status.
            - The potential is the top PMPM under the same statuses.
        steps:
          ranked_measures: {name: Measures ranked, unit: count}
          average_percentile: {name: Average rank, unit: number}
          tier: {name: Tier reached, unit: number}
          pmpm: {name: PMPM, unit: dollars}

  - name: rank_scores
    description: One result that is scored by its percentile rank alone.
    config:
      meta:
        grain: [scenario_id, program_id, period_id, entity_id, measure_id]
        gives: scores
        only_for: {methods: [rank]}
        steps:
          rate: {name: Rate, unit: rate}
          percentile: {name: Percentile rank, unit: number}

  - name: tier_edges
    description: "For opportunities: the rank at which one result alone would lift its component to a higher tier."
    config:
      meta:
        may_repeat: true
        gives: edges
