models:
  - name: ccs_members
    description: One woman of screening age, with the first exclusion that applies and her first cytology that counts.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          ccs:
            name: Cervical cancer screening
            denominator: >-
              Women aged [min_age] to [max_age] on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap.
            numerator: >-
              Cervical cytology in the measurement year or the [cytology_months_before] months before it. Or cytology
              and an HPV test at most [co_test_days] days apart, in the year or the [care_months_before] months before
              it, at age [co_test_min_age] or older on both days.
            exclusions:
              hospice: used hospice in the measurement year
              absent_cervix: has no cervix, or had a hysterectomy that left none, by the period's end
              enrollment_gap: was not continuously enrolled through the measurement year's last day
            rates:
              ccs: {name: Cervical cancer screening, attributed_on: period_end}
            selects_by_age: period_end
            measures_whole_year: true

            editions:
              '2017': {min_age: 24, max_age: 64, women_only: true, applies_exclusions: true, cytology_months_before: 24,
                care_months_before: 48, co_test_min_age: 30, co_test_days: 4}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.
              women_only: Whether only members recorded as female count.
              applies_exclusions: Whether an absent cervix excludes.
              cytology_months_before: Months before the measurement year in which cytology alone still counts.
              care_months_before: Months before the measurement year in which any test is read, and a co-test counts.
              co_test_min_age: The youngest age on the days of both halves of a co-test.
              co_test_days: The most days between the cytology and the HPV test of a co-test.

            needs:
              lists: [cervical_cytology, hpv_test, absent_cervix, hospice]
              required_inputs: [medical_claims]
              supporting_inputs: [lab_result_table, sex]
            look_backs:
              - {for: co_test, reads: medical_claims, from: period_start, months: care_months_before}

            sources:
              - >-
                HEDIS 2017 Cervical Cancer Screening (CCS), as AHRQ's National Quality Measures Clearinghouse
                summarized it
            rulings:
              - An HPV test alone does not count.
              - A test counts whether it is billed or reported, and whether or not she was enrolled that day.
              - >-
                An absent cervix excludes even a woman who was screened. Surgery from before the first claim supplied
                is unseen.
              - Look-backs count from the measurement year's first day.
