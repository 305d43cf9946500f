models:
  - name: movable_results
    description: One result that a payment scores, and how far it could move with its denominator as it is.
    config: {meta: {grain: [result_id]}}

  - name: edges
    description: One point near which a rule says that a result may change a payment.
    config: {meta: {may_repeat: true}}

  - name: gap_counts
    description: One number of closed gaps that is worth a look, for one result.
    config: {meta: {grain: [result_id, closed]}}

  - name: scenarios
    description: "One what-if: one result with some gaps closed, and its rank among unchanged peers."
    config: {meta: {grain: [scenario_id]}}

  - name: stakes
    description: One payment in one scenario, with its funding and its rule's terms.
    config: {meta: {grain: [scenario_id, payment_id]}}

  - name: results
    description: "One entity's result in one measure, in one scenario: what a payment rule reads."
    config: {meta: {grain: [scenario_id, program_id, period_id, entity_id, measure_id]}}

  - name: ranks
    description: One entity's average percentile rank over the measures of one component, in one scenario.
    config: {meta: {grain: [scenario_id, program_id, period_id, entity_id, component_id]}}

  - name: scenario_gains
    description: One count of closed gaps in one result, and what it adds to one payment that the result can move.
    config: {meta: {grain: [result_id, closed, payment_id]}}
