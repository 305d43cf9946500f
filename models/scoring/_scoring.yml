models:
  - name: checklist_results
    description: One checklist of one entity in one period.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, checklist_id]}}

  - name: component_funding
    description: One component's potential dollars, unrounded, from its source of funding.
    data_tests:
      - grain: {arguments: {columns: [payment_id]}}

  - name: component_rates
    description: One result that one payment rests on.
    config: {meta: {grain: [payment_id, period_id, measure_id]}}

  - name: entity_components
    description: One payment component of one entity in a paid period.
    data_tests:
      - grain: {arguments: {columns: [payment_id]}}

  - name: entity_targets
    description: One entity's stated target and its baseline in one measure and period.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}

  - name: gap_closure_goals
    description: >-
      One measure's goal in one period: the stated one, or else the best baseline bettered by a share of itself.
    config: {meta: {grain: [program_id, period_id, measure_id]}}

  - name: mechanism_results
    description: >-
      One component's unrounded dollars before qualifiers, with any reason of its mechanism's own for a status.
    data_tests:
      - grain: {arguments: {columns: [payment_id]}}

  - name: payment_findings
    description: One reason that a payment is not simply final.
    config: {meta: {may_repeat: true}}

  - name: period_entities
    description: "One entity of one period: it has members, a result, a target, a pool, capitation or a stated panel."
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id]}}

  - name: requirement_results
    description: One requirement of one entity in one period, and whether it was met in time and in number.
    config: {meta: {grain: [program_id, period_id, entity_id, checklist_id, requirement_id]}}

  - name: scale_steps
    description: One step of a scale.
    config: {meta: {grain: [program_id, scale_id, from_value]}}

  - name: score_results
    description: One entity's score on one item, by whichever method the contract names.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}

  - name: scored_rates
    description: "One entity's result in one measure, as scoring takes it: the reported one, or else the computed one."
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}

  - name: settled_payments
    description: >-
      One payment: its mechanism's dollars, scaled by the qualifiers and rounded once, half up, to the cent.
    data_tests:
      - grain: {arguments: {columns: [payment_id]}}

  - name: withheld_funds
    description: What was withheld from an entity's capitation for one component's funding.
    config: {meta: {grain: [payment_id]}}

  - name: target_scores
    description: One entity's result against one target.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, measure_id]}}

  - name: payment_checklists
    description: One checklist that one payment rests on.
    config: {meta: {grain: [payment_id, checklist_id]}}

  - name: payment_shares
    description: One payment's qualifiers, and what they leave of a shared potential.
    config: {meta: {grain: [payment_id]}}

  - name: stated_targets
    description: One row of `targets`, in the units of its period's results.
    config: {meta: {grain: [program_id, period_id, entity_id, measure_id]}}
