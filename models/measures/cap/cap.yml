models:
  - name: cap_members
    description: One child, with their age band, the first exclusion that applies and their first primary care visit.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          cap:
            name: Children's access to primary care
            denominator: >-
              Members aged [min_age] to [max_age] on the period's last day, enrolled on that day and through the
              measurement year. From age [school_min_age] they are also enrolled for the [enrolled_months_before] months
              before it. Each whole year may have one allowable gap.
            numerator: >-
              An office or well-care visit with a primary care provider in the measurement year or, from age
              [school_min_age], in the [care_months_before] months before it.
            exclusions:
              hospice: used hospice in the measurement year
              enrollment_gap: was not continuously enrolled for as long as their age requires
            rates:
              cap: {name: Children's access to primary care, attributed_on: period_end}
            selects_by_age: period_end
            measures_whole_year: true

            editions:
              '2017': &hedis_2017
                min_age: 1
                max_age: 19
                toddler_max_months: 24
                school_min_age: 7
                adolescent_min_age: 12
                enrolled_months_before: 12
                care_months_before: 12
              2017_one_year: {<<: *hedis_2017, care_months_before: 0}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.
              toddler_max_months: The oldest age, in months, of the stratum toddler. The next stratum is preschool.
              school_min_age: The youngest age of the stratum school_age, and of the two look-backs.
              adolescent_min_age: The youngest age of the stratum adolescent.
              enrolled_months_before: Months of enrollment needed before the measurement year, from school age.
              care_months_before: Months before the measurement year in which a visit still counts, from school age.

            needs:
              lists: [outpatient_visit, well_care_visit, well_care_diagnosis, primary_care_provider, hospice, ed_visit,
                inpatient_bill, inpatient_stay]
              required_inputs: [medical_claims, providers]
            look_backs:
              - {for: visit, reads: medical_claims, from: period_start, months: care_months_before}

            sources:
              - >-
                HEDIS 2016 Children and Adolescents' Access to Primary Care Practitioners (CAP), as AHRQ's National
                Quality Measures Clearinghouse summarized it
              - DC's primary care manual for 2017_one_year, which counts only the measurement year's visits at every age
            rulings:
              - Any primary care provider will do, and no specialist.
              - Nothing billed in a stay, at the bedside, in the ED or by a laboratory counts.
              - Look-backs count from the measurement year's first day. Months short of a whole year may have no gap.
