sources:
  - name: input
    schema: "{{ var('input_schema', 'input') }}"
    database: "{{ var('input_database', target.database or '') }}"
    tables:
      - name: capitation
        description: What an entity is paid each month, before any withhold. Every month of a period needs a row.
        config: {meta: {key: [program_id, entity_id, month_start]}}
        columns:
          - name: program_id
            data_type: string
            description: The program.
            config: {meta: {required: true, refers_to: programs}}
          - name: entity_id
            data_type: string
            description: Whoever is paid.
            config: {meta: {required: true}}
          - name: month_start
            data_type: date
            description: The month, as its first day or any other.
            config: {meta: {required: true}}
          - name: capitation_amount
            data_type: decimal(18,2)
            description: The month's total per-member payments, in dollars.
            config: {meta: {required: true, min: 0}}

      - name: disease_management
        description: Disease management cases. A member takes part from the later of contact and care plan.
        config: {meta: {key: [program_id, person_id, condition_id, contact_date]}}
        columns:
          - name: program_id
            data_type: string
            description: The program.
            config: {meta: {required: true, refers_to: programs}}
          - name: person_id
            data_type: string
            description: The member.
            config: {meta: {required: true, aliases: [patient_id]}}
          - name: condition_id
            data_type: string
            description: The condition.
            config: {meta: {required: true, refers_to: conditions}}
          - name: contact_date
            data_type: date
            description: When the member was reached.
            config: {meta: {required: true, may_be_empty: true}}
          - name: care_plan_date
            data_type: date
            description: When the care plan was made. Empty if there is none yet.
            config: {meta: {required: true, may_be_empty: true}}
          - name: end_date
            data_type: date
            description: The last day of the case. Empty is open.
            config: {meta: {not_before: contact_date}}

      - name: intervention
        description: Care management activities, which the hot-spotting reports count.
        config: {meta: {key: [program_id, person_id, condition_id, intervention_date, intervention_type]}}
        columns:
          - name: program_id
            data_type: string
            description: The program.
            config: {meta: {required: true, refers_to: programs}}
          - name: person_id
            data_type: string
            description: The member.
            config: {meta: {required: true, aliases: [patient_id]}}
          - name: condition_id
            data_type: string
            description: The condition. Empty for an intervention on ER use.
            config: {meta: {refers_to: conditions}}
          - name: intervention_date
            data_type: date
            description: When it took place.
            config: {meta: {required: true}}
          - name: intervention_type
            data_type: string
            description: Any label, such as `education`. It tells two on one day apart.

      - name: medical_group
        description: >-
          A member's primary medical group (PMG). Of several in a period, the one that starts last is reported.
        columns:
          - name: person_id
            data_type: string
            description: The member.
            config: {meta: {required: true, aliases: [patient_id]}}
          - name: group_id
            data_type: string
            description: The group's number.
            config: {meta: {required: true}}
          - name: group_name
            data_type: string
            description: Its name.
          - name: start_date
            data_type: date
            description: First day with the group.
            config: {meta: {required: true}}
          - name: end_date
            data_type: date
            description: Last day with it. Empty is open.
            config: {meta: {not_before: start_date}}

      - name: pcp_review
        description: >-
          Every primary care physician of an entity in a period, reviewed or not, with their latest medical record
          review.
        config: {meta: {key: [program_id, period_id, entity_id, npi]}}
        columns:
          - name: program_id
            data_type: string
            description: The program.
            config: {meta: {required: true, refers_to: programs}}
          - name: period_id
            data_type: string
            description: The period.
            config: {meta: {required: true, refers_to: periods}}
          - name: entity_id
            data_type: string
            description: Whoever is paid.
            config: {meta: {required: true}}
          - name: npi
            data_type: string
            description: The physician.
            config: {meta: {required: true}}
          - name: group_id
            data_type: string
            description: Their primary medical group (PMG), as in `medical_group`.
          - name: assigned_lives
            data_type: integer
            description: Members assigned to them.
            config: {meta: {required: true, min: 0}}
          - name: review_date
            data_type: date
            description: Empty if they have not been reviewed.
            config: {meta: {required: true, may_be_empty: true}}
          - name: score
            data_type: decimal(18,6)
            description: The scorecard result, as a fraction.
            config: {meta: {required: true, may_be_empty: true, min: 0, max: 1}}
