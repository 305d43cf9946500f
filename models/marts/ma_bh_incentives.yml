models:
  - name: ma_bh_incentives_gaps
    description: One row per member and measure with a gap in care, for Massachusetts' incentives 6 and 10.
    config:
      meta:
        grain: [program_id, period_id, entity_id, incentive, measure_id, person_id, index_date]
        only_for: {programs_like: [ma_bh_incentives]}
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
      - name: incentive
        data_type: integer
        description: 6 or 10.
      - name: measure_id
        data_type: string
        description: The measure.
      - name: person_id
        data_type: string
        description: The member.
      - name: index_date
        data_type: date
        description: The measure's index date.
      - name: due_date
        data_type: date
        description: The last day on which care counts.
      - name: is_dmh_client
        data_type: boolean
        description: A Department of Mental Health client. Null if `member_group` names none.

  - name: ma_bh_incentives_settlement
    description: One row per Massachusetts contractor, paid period and incentive.
    config: {meta: {only_for: {programs_like: [ma_bh_incentives]}}}
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, incentive]}}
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
      - name: incentive
        data_type: integer
        description: The incentive, 1 to 11.
      - name: components
        data_type: integer
        description: Its rows in `payments`.
      - name: components_earning
        data_type: integer
        description: Those that earn anything.
      - name: levels_reached
        data_type: string
        description: The tier that each one reached.
      - name: potential_amount
        data_type: decimal(18,2)
        description: The incentive's maximum.
      - name: earned_amount
        data_type: decimal(18,2)
        description: The dollars earned. Null while any component lacks an input.
      - name: status
        data_type: string
        description: The weakest status of its payments.
      - name: reason
        data_type: string
        description: Their reasons.
