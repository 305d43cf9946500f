seeds:
  - name: index_events
    description: What brings a member into each measure family, in words for `p4p explain`. It decides nothing.
    config:
      meta: {key: [family_id]}
      column_types:
        family_id: string
        index_event: string
    columns:
      - name: family_id
        description: The measure family. One that selects by age and sex alone has no row.
        config: {meta: {required: true}}
      - name: index_event
        description: The event, to be read after "no qualifying". `[window]` stands for the window's dates.
        config: {meta: {required: true}}
