models:
  - name: pcp_review_members
    description: One primary care physician, by NPI, in one rate of medical record review.
    config: {meta: {grain: [window_id, measure_id, entity_id, person_id]}}
