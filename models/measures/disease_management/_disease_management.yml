models:
  - name: condition_diagnoses
    description: One member with a medical encounter for one managed condition in one baseline period.
    config: {meta: {grain: [baseline_key, person_id, condition_id]}}

  - name: condition_events
    description: >-
      One day of one kind of care, for a member's condition or a complication of it, as one period counts claims.
    config: {meta: {grain: [period_key, person_id, condition_id, kind, event_date]}}

  - name: condition_facts
    description: >-
      One count that a criterion can test, for one member and condition: over the baseline, or in one month of it.
    config: {meta: {grain: [baseline_key, person_id, condition_id, fact, month_end]}}

  - name: condition_members
    description: One diagnosed member's severity in one condition, or why they are not in its program.
    data_tests:
      - grain: {arguments: {columns: [baseline_key, person_id, condition_id]}}

  - name: dm_enrollment_members
    description: One diagnosed member in one condition's enrollment rate.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: ed_utilizers
    description: One member who used the ER often in the baseline, with their level, in one window.
    config: {meta: {grain: [window_id, person_id]}}

  - name: hot_spots
    description: >-
      One medical group's active members in one municipality who are severe in one condition, or at one level of ER
      use.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, group_id, municipality, condition_id, severity]}}

  - name: managed_members
    description: >-
      One member in one window of disease management: whether they count, and since when they have taken part.
    config: {meta: {grain: [window_id, person_id, condition_id]}}

  - name: utilization_members
    description: >-
      One member in the denominator of a rate of events per member, or one of their events in its numerator.
    config: {meta: {grain: [window_id, measure_id, person_id, index_date, stratum]}}

  - name: followed_conditions
    description: One condition of one member whose care a period looks for.
    config: {meta: {grain: [period_key, person_id, condition_id]}}

  - name: condition_services
    description: One visit for a member's condition or a complication of it, known by the condition's own visit codes.
    config: {meta: {may_repeat: true}}
