models:
  - name: first_assessments
    description: One member's first behavioral assessment after a positive depression screen, or after entering foster care.
    config: {meta: {grain: [window_id, person_id]}}
