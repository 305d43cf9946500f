models:
  - name: dc_pcp_qep_settlement
    description: One row per District of Columbia primary care practice and paid cycle.
    config: {meta: {only_for: {programs_like: [dc_pcp_qep]}}}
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
        description: The practice.
      - name: membership_start
        data_type: date
        description: First day of the six months that are paid.
      - name: membership_end
        data_type: date
        description: Their last day.
      - name: average_panel
        data_type: decimal(18,6)
        description: Its average monthly members over the performance year.
      - name: is_eligible
        data_type: boolean
        description: That panel is large enough.
      - name: member_months
        data_type: bigint
        description: Its member months in the paid months.
      - name: panel_statuses
        data_type: string
        description: The panel statuses that it had in them.
      - name: quality_measures
        data_type: integer
        description: The quality measures in which it is ranked.
      - name: quality_percentile
        data_type: decimal(18,6)
        description: Its average percentile rank in them.
      - name: quality_tier
        data_type: decimal(18,6)
        description: The step of the PMPM table that this reaches.
      - name: quality_pmpm
        data_type: decimal(18,2)
        description: That step's PMPM for an open panel.
      - name: lane_ed_rate
        data_type: decimal(18,6)
        description: Its LANE rate, rounded.
      - name: lane_ed_network_rate
        data_type: decimal(18,6)
        description: The network's.
      - name: lane_ed_pmpm
        data_type: decimal(18,2)
        description: Its band's PMPM for an open panel.
      - name: preventable_admissions_rate
        data_type: decimal(18,6)
        description: Its preventable admission rate, rounded.
      - name: preventable_admissions_network_rate
        data_type: decimal(18,6)
        description: The network's.
      - name: preventable_admissions_pmpm
        data_type: decimal(18,2)
        description: Its band's PMPM for an open panel.
      - name: readmission_30_rate
        data_type: decimal(18,6)
        description: Its readmission rate, rounded.
      - name: readmission_30_network_rate
        data_type: decimal(18,6)
        description: The network's.
      - name: readmission_30_pmpm
        data_type: decimal(18,2)
        description: Its band's PMPM for an open panel.
      - name: quality_amount
        data_type: decimal(18,2)
        description: Dollars earned for quality.
      - name: lane_ed_amount
        data_type: decimal(18,2)
        description: Dollars earned for LANE visits.
      - name: preventable_admissions_amount
        data_type: decimal(18,2)
        description: Dollars earned for preventable admissions.
      - name: readmission_30_amount
        data_type: decimal(18,2)
        description: Dollars earned for readmissions.
      - name: improvement_amount
        data_type: decimal(18,2)
        description: Dollars earned for improvement, over all four.
      - name: potential_amount
        data_type: decimal(18,2)
        description: The sum of its payments' potentials.
      - name: earned_amount
        data_type: decimal(18,2)
        description: The dollars earned. Null while any component lacks an input.
      - name: status
        data_type: string
        description: The weakest status of its payments.
