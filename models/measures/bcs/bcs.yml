models:
  - name: bcs_members
    description: One woman of screening age, with the first exclusion that applies and her first mammogram.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          bcs:
            name: Breast cancer screening
            denominator: >-
              Women aged [min_age] to [max_age] on the period's last day. They are enrolled on that day, through the
              measurement year, and for the [enrolled_months_before] months before it. Each whole year may have one
              allowable gap, and the months short of a year may have none.
            numerator: A mammogram in the measurement year or the [care_months_before] months before it.
            exclusions:
              hospice: used hospice in the measurement year
              bilateral_mastectomy: had both breasts removed by the period's end
              frailty: is an older member with both frailty and advanced illness
              enrollment_gap: was not continuously enrolled through the measurement year and the months before it
            rates:
              bcs: {name: Breast cancer screening, attributed_on: period_end}
            selects_by_age: period_end
            measures_whole_year: true

            editions:
              '2017': &hedis_2017
                min_age: 52
                max_age: 74
                women_only: true
                enrolled_months_before: 15
                care_months_before: 15
                applies_exclusions: true
                mastectomy_days_apart: 14
                excludes_frailty: false
              2017_two_years: {<<: *hedis_2017, care_months_before: 12}
              '2019': {<<: *hedis_2017, excludes_frailty: true}
              2019_two_years:
                {<<: *hedis_2017, excludes_frailty: true, care_months_before: 12, enrolled_months_before: 24}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.
              women_only: Whether only members recorded as female count.
              enrolled_months_before: Months of enrollment needed before the measurement year.
              care_months_before: Months before the measurement year in which a mammogram still counts.
              applies_exclusions: Whether a bilateral mastectomy excludes.
              mastectomy_days_apart: The fewest days between two one-sided mastectomies that make them two operations.
              excludes_frailty: Whether frailty with advanced illness excludes an older member.

            needs:
              lists: [mammography, hospice, bilateral_mastectomy, unilateral_mastectomy, mastectomy_left_side,
                mastectomy_right_side, mastectomy_both_sides, absent_left_breast, absent_right_breast]
              required_inputs: [medical_claims]
              supporting_inputs: [sex]
              when:
                excludes_frailty:
                  lists: [frailty, advanced_illness, dementia_medication, outpatient_visit, observation, ed_visit,
                    acute_inpatient_visit, nonacute_inpatient_visit, inpatient_bill, inpatient_stay, nonacute_stay]
            look_backs:
              - {for: mammogram, reads: medical_claims, from: period_start, months: care_months_before}

            sources:
              - HEDIS Breast Cancer Screening (BCS), as AHRQ's National Quality Measures Clearinghouse summarized it
              - DC's primary care manual for 2017_two_years, and its behavioral health manual for 2019_two_years
            rulings:
              - Ultrasound, MRI and biopsy are not mammograms.
              - A mammogram counts whether it is billed or reported, and whether or not she was enrolled that day.
              - >-
                Both breasts are gone after a bilateral operation or its history code, after the left and the right, or
                after two operations [mastectomy_days_apart] days or more apart, unless both name the same side. A side
                modifier applies to every line of its claim on that day.
              - A mastectomy excludes even a woman who was screened. One from before the first claim supplied is unseen.
              - >-
                Look-backs count from the measurement year's first day. They move with a rolling year, and a
                year-to-date period keeps the whole look-back.
              - The first edition to exclude frailty is unconfirmed, as is the bar on a gap in the opening months.

  - name: bcs_mastectomies
    description: One member who has had both breasts removed by the period's end.
    config: {meta: {grain: [window_id, person_id]}}
