models:
  - name: frail_members
    description: One older member of a window with both frailty and advanced illness.
    config:
      meta:
        grain: [window_id, person_id]
        families:
          frailty:
            name: Frailty and advanced illness
            editions:
              standard: {min_age: 66}
