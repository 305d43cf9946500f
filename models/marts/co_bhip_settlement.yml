models:
  - name: co_bhip_settlement
    description: One row per Colorado RAE and paid year.
    config: {meta: {only_for: {programs_like: [co_bhip]}}}
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id]}}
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
      - name: pool_amount
        data_type: decimal(18,2)
        description: The RAE's pool.
      - name: pmpm_trend
        data_type: decimal(18,6)
        description: Its cost trend, as a fraction.
      - name: passes_trend_gate
        data_type: boolean
        description: The trend is within its limit.
      - name: successful_submissions
        data_type: integer
        description: Encounter data submissions that succeeded.
      - name: submission_share
        data_type: decimal(18,6)
        description: The share of qualifier 1 earned.
      - name: corrective_action_share
        data_type: decimal(18,6)
        description: The share of qualifier 2 earned.
      - name: indicators_met
        data_type: integer
        description: Indicators met, of five. Null while any is unknown.
      - name: met_components
        data_type: string
        description: Which ones.
      - name: potential_amount
        data_type: decimal(18,2)
        description: The most that could be earned.
      - name: earned_amount
        data_type: decimal(18,2)
        description: The dollars earned. Null while any indicator lacks an input.
      - name: status
        data_type: string
        description: The weakest status of its payments.
