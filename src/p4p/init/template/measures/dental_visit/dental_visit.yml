models:
  - name: dental_visit_members
    description: One child, with any exclusion and their first dental visit of the year.
    config:
      meta:
        gives: members
        families:
          dental_visit:
            name: Yearly dental visit
            denominator: Members aged [min_age] to [max_age] on the period's last day.
            numerator: Any dental service in the year.
            exclusions:
              enrollment_gap: was not enrolled on the last day, and through the year with one allowable gap
            rates:
              dental_visit: {name: Yearly dental visit, attributed_on: period_end}
            selects_by_age: period_end

            editions:
              '2026': {min_age: 2, max_age: 20}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.

            needs:
              lists: [any_dental_service]
              required_inputs: [medical_claims]

            sources: [Made up as an example]
