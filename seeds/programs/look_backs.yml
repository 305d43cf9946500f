seeds:
  - name: look_backs
    description: >-
      How far before its window a measure family reads claims or fills. Input that does not reach that far makes its
      payments provisional. It changes no measure.
    config:
      meta: {key: [family_id, need_id, look_back_id]}
      column_types:
        family_id: string
        need_id: string
        look_back_id: string
        counted_from: string
        unit: string
        option_id: string
        unit_count: integer
    columns:
      - name: family_id
        description: The measure family.
        config: {meta: {required: true}}
      - name: need_id
        description: What is read.
        config: {meta: {required: true, values: [medical_claims, drug_fills]}}
      - name: look_back_id
        description: What is looked for.
        config: {meta: {required: true}}
      - name: counted_from
        description: The day that it counts back from. `period_end` counts the period's last day as its first.
        config: {meta: {required: true, values: [event_start, period_start, period_end]}}
      - name: unit
        description: The unit of its length.
        config: {meta: {required: true, values: [days, months, years]}}
      - name: option_id
        description: The option of the window's edition that holds its length.
      - name: unit_count
        description: Its length, or what is added to the option's.
