models:
  - name: payment_steps
    description: >-
      One row per named step of a payment, from its funding through its rule to the cent. A step that has no value has
      no row, and a payment that lacks an input has only its funding.
    config: {meta: {grain: [program_id, period_id, entity_id, component_id, measure_id, step_id]}}
    columns:
      - name: program_id
        data_type: string
        description: The program.
      - name: period_id
        data_type: string
        description: The period.
      - name: entity_id
        data_type: string
        description: Whoever is paid.
      - name: component_id
        data_type: string
        description: The payment.
      - name: measure_id
        data_type: string
        description: The measure or other scored item. Null for a step of the whole payment.
      - name: step_id
        data_type: string
        description: The step, as its [rule](rules.md) names it. The last is `earned_amount`.
      - name: value
        data_type: decimal(24,8)
        description: Its value.
      - name: step_number
        data_type: integer
        description: Its place in the payment, from 1.
      - name: step_name
        data_type: string
        description: The step in words.
      - name: unit
        data_type: string
        description: "`dollars`, `share`, `count`, `number`, `flag` (1 is yes), or `rate`, which is in the units of its measure."
