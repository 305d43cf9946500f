seeds:
  - name: levels
    description: The performance and payment levels of a component. Only the highest one reached is paid.
    config:
      meta: {key: [program_id, period_id, component_id, tier]}
      column_types:
        program_id: string
        period_id: string
        component_id: string
        tier: integer
        basis: string
        threshold: decimal(18,6)
        amount: decimal(18,2)
        share: decimal(18,6)
        needs_approval: boolean
        checklist_id: string
        result_periods: string
    columns:
      - name: program_id
        description: The program.
        config: {meta: {required: true, refers_to: programs}}
      - name: period_id
        description: The period. Empty means every period in which the component has no levels of its own.
        config: {meta: {refers_to: periods}}
      - name: component_id
        description: A component whose mechanism is `levels`.
        config: {meta: {required: true, refers_to: components}}
      - name: tier
        description: 1 is the highest level.
        config: {meta: {required: true, min: 1}}
      - name: basis
        description: What reaches it.
        config: {meta: {required: true, values: [percentile, threshold, relative_change, count, deliverable, reporting]}}
      - name: threshold
        description: The percentile (75), the rate (0.80), the relative improvement (0.015) or the count (600).
        config: {meta: {min: 0}}
      - name: amount
        description: The dollars that it pays, up to the component's potential.
        config: {meta: {min: 0}}
      - name: share
        description: Or the share of the potential that it pays. With neither, it pays all.
        config: {meta: {min: 0, max: 1}}
      - name: needs_approval
        description: It pays no more than the entity's row in `approved_amount`. Empty means false.
      - name: checklist_id
        description: >-
          A checklist in `requirements` that the level needs too. For a deliverable, empty means the one named for the
          component.
      - name: result_periods
        description: For reporting, the periods that need a result, separated by spaces. Empty means the paid period.
