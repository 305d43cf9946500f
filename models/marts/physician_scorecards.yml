models:
  - name: physician_scorecards
    description: One row per entity, period and primary care physician, with their medical record review.
    config:
      meta:
        grain: [program_id, period_id, entity_id, npi]
        only_for: {families: [pcp_review]}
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
      - name: group_id
        data_type: string
        description: The primary medical group (PMG). Null where `pcp_review` names none.
      - name: group_name
        data_type: string
        description: Its latest name in `medical_group`.
      - name: npi
        data_type: string
        description: The physician.
      - name: assigned_lives
        data_type: integer
        description: Members assigned to them.
      - name: is_eligible
        data_type: boolean
        description: They have enough lives to be counted.
      - name: review_date
        data_type: date
        description: Their review, if they are eligible and it falls in the window.
      - name: score
        data_type: decimal(18,6)
        description: That review's result, as a fraction.
      - name: is_compliant
        data_type: boolean
        description: That score passes.
