models:
  - name: pr_qip_settlement
    description: "Puerto Rico's retention fund report: one row per region, quarter and initiative."
    config: {meta: {only_for: {programs_like: [pr_qip]}}}
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, component_id]}}
    columns:
      - name: program_id
        data_type: string
        description: The program.
      - name: period_id
        data_type: string
        description: The period.
      - name: entity_id
        data_type: string
        description: Whoever is paid.
      - name: component_id
        data_type: string
        description: The initiative.
      - name: component_name
        data_type: string
        description: Its name.
      - name: region_capitation
        data_type: decimal(18,2)
        description: The region's whole capitation for the quarter, repeated on each initiative.
      - name: region_withheld
        data_type: decimal(18,2)
        description: All that was withheld from it, repeated likewise.
      - name: withheld_amount
        data_type: decimal(18,2)
        description: This initiative's part of that.
      - name: is_waived
        data_type: boolean
        description: The goals are waived, and the templates decide.
      - name: points
        data_type: decimal(18,6)
        description: Points earned. Null under the waiver, or while an input is missing.
      - name: points_possible
        data_type: decimal(18,6)
        description: Points possible, without the metrics that have nobody to measure.
      - name: compliance
        data_type: decimal(18,6)
        description: Points over points possible.
      - name: release_share
        data_type: decimal(18,6)
        description: The share that compliance, or the waiver, releases.
      - name: released_amount
        data_type: decimal(18,2)
        description: Dollars returned to the plan. Null while an input is missing.
      - name: retained_amount
        data_type: decimal(18,2)
        description: Dollars kept.
      - name: status
        data_type: string
        description: The payment's status.
      - name: reason
        data_type: string
        description: Why it is not final.
