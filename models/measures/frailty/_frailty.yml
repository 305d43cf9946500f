models:
  - name: frail_members
    description: One older member of a window with both frailty and advanced illness.
