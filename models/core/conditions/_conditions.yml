# Who has which of the conditions that a contract names, and how severely. A program with no conditions has no rows.
models:
  - name: condition_diagnoses
    description: One member with a medical encounter for one managed condition in one baseline period.
    config: {meta: {grain: [baseline_key, person_id, condition_id]}}

  - name: followed_conditions
    description: One condition of one member whose care a period looks for.
    config: {meta: {grain: [period_key, person_id, condition_id]}}

  - name: condition_services
    description: One visit for a member's condition or a complication of it, known by the condition's own visit codes.
    config: {meta: {may_repeat: true}}

  - name: condition_events
    description: >-
      One day of one kind of care, for a member's condition or a complication of it, as one period counts claims.
    config: {meta: {grain: [period_key, person_id, condition_id, kind, event_date]}}

  - name: condition_facts
    description: >-
      One count that a criterion can test, for one member and condition: over the baseline, or in one month of it.
    config: {meta: {grain: [baseline_key, person_id, condition_id, fact, month_end]}}

  - name: condition_members
    description: >-
      One diagnosed member's severity in one condition, or why they are not in its program, with the criteria that
      they met and whether they were in disease management on the baseline's last day.
    data_tests:
      - grain: {arguments: {columns: [baseline_key, person_id, condition_id]}}
