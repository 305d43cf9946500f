models:
  - name: intervention_members
    description: One member of one intervention in one measure, with their outcome.
    config: {meta: {grain: [program_id, period_id, entity_id, intervention_id, measure_id, person_id]}}

  - name: known_results
    description: One member or event that counts in a measure that has its inputs.
    config: {meta: {grain: [program_id, period_id, measure_id, person_id, index_date, index_claim_id, stratum]}}

  - name: period_groups
    description: One member who was in one group on some day of a period.
    config: {meta: {grain: [program_id, period_id, person_id, group_id]}}
