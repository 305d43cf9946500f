models:
  - name: dc_bh_qep_settlement
    description: One row per District of Columbia behavioral health practice and quarter.
    config: {meta: {only_for: {programs_like: [dc_bh_qep]}}}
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
      - name: payment_date
        data_type: date
        description: The last day of the month in which the payment is due.
      - name: average_panel
        data_type: decimal(18,6)
        description: Its average monthly members in the quarter.
      - name: is_eligible
        data_type: boolean
        description: That panel is large enough.
      - name: member_months
        data_type: bigint
        description: Its member months in the quarter.
      - name: bh_quality_qualifying
        data_type: integer
        description: The behavioral health measures with a large enough denominator.
      - name: bh_quality_met
        data_type: integer
        description: Those that met their target.
      - name: bh_quality_per_measure
        data_type: decimal(18,2)
        description: The funding for each, rounded for display.
      - name: bh_quality_percentile
        data_type: decimal(18,6)
        description: Its average percentile rank in them.
      - name: ph_quality_qualifying
        data_type: integer
        description: The physical health measures with a large enough denominator.
      - name: ph_quality_met
        data_type: integer
        description: Those that met their target.
      - name: ph_quality_per_measure
        data_type: decimal(18,2)
        description: The funding for each, rounded for display.
      - name: ph_quality_percentile
        data_type: decimal(18,6)
        description: Its average percentile rank in them.
      - name: hospital_utilization_qualifying
        data_type: integer
        description: The hospital measures with a large enough denominator.
      - name: hospital_utilization_met
        data_type: integer
        description: Those that met their target.
      - name: hospital_utilization_per_measure
        data_type: decimal(18,2)
        description: The funding for each, rounded for display.
      - name: hospital_utilization_percentile
        data_type: decimal(18,6)
        description: Its average percentile rank in them.
      - name: overall_percentile
        data_type: decimal(18,6)
        description: Its average rank over the quality measures, in the quarter that pays the bonus.
      - name: bonus_pmpm
        data_type: decimal(18,6)
        description: The Top Performer PMPM, if that rank is high enough.
      - name: bh_quality_amount
        data_type: decimal(18,2)
        description: Dollars earned for behavioral health measures.
      - name: ph_quality_amount
        data_type: decimal(18,2)
        description: Dollars earned for physical health measures.
      - name: hospital_utilization_amount
        data_type: decimal(18,2)
        description: Dollars earned for hospital utilization.
      - name: emr_amount
        data_type: decimal(18,2)
        description: Dollars earned for sharing EMR data.
      - name: crisp_amount
        data_type: decimal(18,2)
        description: Dollars earned for being active on CRISP.
      - name: top_performer_amount
        data_type: decimal(18,2)
        description: Dollars earned for the bonus. Null in a quarter that has none.
      - name: potential_amount
        data_type: decimal(18,2)
        description: The sum of its payments' potentials.
      - name: earned_amount
        data_type: decimal(18,2)
        description: The dollars earned. Null while any component lacks an input.
      - name: status
        data_type: string
        description: The weakest status of its payments.
