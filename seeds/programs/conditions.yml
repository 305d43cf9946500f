seeds:
  - name: conditions
    description: The conditions of a disease management program.
    config:
      meta: {key: [program_id, condition_id]}
      column_types:
        program_id: string
        condition_id: string
        condition_name: string
        priority: integer
        min_age: integer
        max_age: integer
        moderate_needs: integer
        severe_needs: integer
        principal_only: boolean
        counts_admitted_ed_visits: boolean
    columns:
      - name: program_id
        description: The program.
        config: {meta: {required: true, refers_to: programs}}
      - name: condition_id
        description: >-
          The condition. Its measures are `<condition_id>_dm_enrollment`, `_dm_ed_visits` and `_dm_admissions`.
        config: {meta: {required: true}}
      - name: condition_name
        description: Its name.
        config: {meta: {required: true}}
      - name: priority
        description: Of a member's equally severe conditions, the lowest number takes them.
        config: {meta: {required: true}}
      - name: min_age
        description: Youngest age on the last day of the baseline.
        config: {meta: {required: true, min: 0}}
      - name: max_age
        description: Oldest age on that day. Empty means no limit.
        config: {meta: {min: 0}}
      - name: moderate_needs
        description: How many moderate criteria make a member moderate.
        config: {meta: {required: true, min: 1}}
      - name: severe_needs
        description: How many severe criteria make a member severe.
        config: {meta: {required: true, min: 1}}
      - name: principal_only
        description: Care is related to the condition only by its principal diagnosis.
        config: {meta: {required: true}}
      - name: counts_admitted_ed_visits
        description: An ER visit that became a stay counts as a visit too.
        config: {meta: {required: true}}

  - name: condition_lists
    description: The code lists of each condition. Your rows replace all of a condition's rows in the same role.
    config:
      meta: {key: [program_id, condition_id, role, list_id], replaced_by: [program_id, condition_id, role]}
      column_types:
        program_id: string
        condition_id: string
        role: string
        list_id: string
    columns:
      - name: program_id
        description: The program.
        config: {meta: {required: true, refers_to: programs}}
      - name: condition_id
        description: The condition.
        config: {meta: {required: true, refers_to: conditions}}
      - name: role
        description: >-
          What the list marks. Each `complication` or `drug_category` list counts as one. `ed_visit` adds to the ER
          visits that every measure sees.
        config: {meta: {required: true, values: [diagnosis, exclusion, complication, drug_category, outpatient_visit, ed_visit, hospital_care]}}
      - name: list_id
        description: The list.
        config: {meta: {required: true, refers_to: code_lists}}

  - name: condition_criteria
    description: >-
      One cell of a condition's identification or severity table. Your rows replace all of a condition's rows at the
      same level.
    config:
      meta: {key: [program_id, condition_id, level, fact], replaced_by: [program_id, condition_id, level]}
      column_types:
        program_id: string
        condition_id: string
        level: string
        fact: string
        min_count: integer
        max_count: integer
        min_months: integer
    columns:
      - name: program_id
        description: The program.
        config: {meta: {required: true, refers_to: programs}}
      - name: condition_id
        description: The condition.
        config: {meta: {required: true, refers_to: conditions}}
      - name: level
        description: A member is identified by every `required` criterion and any one `identifying` criterion.
        config: {meta: {required: true, values: [required, identifying, moderate, severe]}}
      - name: fact
        description: What is counted in the baseline.
        config: {meta: {required: true, values: [admissions, ed_visits, outpatient_visits, hospital_care, fills, drug_categories, complications]}}
      - name: min_count
        description: The lowest count that meets it.
        config: {meta: {required: true, min: 0}}
      - name: max_count
        description: The highest. Empty means no limit.
        config: {meta: {min: 0}}
      - name: min_months
        description: Count by calendar month, and ask for this many such months. Empty counts the whole baseline.
        config: {meta: {min: 1}}
