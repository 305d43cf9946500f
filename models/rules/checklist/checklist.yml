models:
  - name: checklist
    description: One payment that earns its funding when the checklist of the same name is complete.
    config:
      meta:
        grain: [scenario_id, payment_id]
        gives: [payments, checklists]
        rule:
          id: checklist
          name: A checklist
          scoring_method: null
          tables: [requirements]
          how:
            - The payment is earned whole when every requirement of the checklist is attested, in time and in number.
            - Of requirements that are alternatives, one is enough.
        steps:
          is_complete: {name: Every requirement met, unit: flag}
