models:
  - name: care_management_members
    description: One member whom a care management program contacted, or tried to, in a window.
    config: {meta: {grain: [window_id, measure_id, person_id]}}
