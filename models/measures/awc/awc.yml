models:
  - name: awc_members
    description: One adolescent, with the first exclusion that applies and their first well-care visit of the year.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          awc:
            name: Adolescent well-care visits
            denominator: >-
              Members aged [min_age] to [max_age] on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap.
            numerator: A well-care visit with a primary care or OB/GYN provider in the measurement year.
            exclusions:
              hospice: used hospice in the measurement year
              enrollment_gap: was not continuously enrolled through the measurement year's last day
            rates:
              awc: {name: Adolescent well-care visits, attributed_on: period_end}
            selects_by_age: period_end
            measures_whole_year: true

            editions:
              '2017': {min_age: 12, max_age: 21}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.

            needs:
              lists: [well_care_visit, well_care_diagnosis, primary_care_provider, obstetrics_gynecology_provider,
                hospice, ed_visit, inpatient_bill, inpatient_stay]
              required_inputs: [medical_claims, providers]

            sources:
              - >-
                HEDIS 2016 Adolescent Well-Care Visits (AWC), as AHRQ's National Quality Measures Clearinghouse
                summarized it
              - Oregon Health Authority's specification sheet for 2017
            rulings:
              - A well-care procedure code is enough, and so is a well-care diagnosis in any position.
              - The provider need not be the member's own.
              - Nothing billed in a stay, at the bedside, in the ED or by a laboratory counts.
