models:
  - name: access_members
    description: One outpatient site in one access measure.
    config: {meta: {grain: [window_id, measure_id, entity_id, person_id]}}
