models:
  - name: sliding_scale
    description: One payment, split evenly among its qualifying measures.
    config:
      meta:
        gives: payments
        rule:
          id: sliding_scale
          name: A sliding scale
          how:
            - The funding is split evenly among the measures whose denominator is large enough.
            - Each earns nothing at its starting rate, all of its part at its full rate, and in proportion between them.
          terms:
            starts_at: {unit: share, per: measure, meaning: The rate at which a measure starts to earn.}
            full_at: {unit: share, per: measure, meaning: The rate at which it earns its whole part.}
        steps:
          qualifying_count: {name: Measures with enough members, unit: count}
          parts_earned: {name: Parts earned, unit: number}
