models:
  - name: ncs_members
    description: One young woman, with the first exclusion that applies and her first cervical screening of the year.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          ncs:
            name: Non-recommended cervical cancer screening
            denominator: >-
              Females aged [min_age] to [max_age] on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap.
            numerator: Cervical cytology or an HPV test in the measurement year. A lower rate is better.
            exclusions:
              hospice: used hospice in the measurement year
              cervical_cancer: had a diagnosis of cervical cancer by the period's end
              hiv: had a diagnosis of HIV by the period's end
              immunodeficiency: had a diagnosis of immunodeficiency by the period's end
              enrollment_gap: was not continuously enrolled through the measurement year's last day
            rates:
              ncs: {name: Non-recommended cervical cancer screening, attributed_on: period_end, lower_is_better: true}
            selects_by_age: period_end
            measures_whole_year: true

            editions:
              '2017':
                {min_age: 16, max_age: 20, women_only: true, applies_exclusions: true, counts_denied_claims: false}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.
              women_only: Whether only members recorded as female count.
              applies_exclusions: Whether cervical cancer, HIV and immunodeficiency exclude.
              counts_denied_claims: Whether a test on a denied claim counts, in a program that reads denied claims.

            needs:
              lists: [cervical_cytology, hpv_test, cervical_cancer, hiv, immunodeficiency, hospice]
              required_inputs: [medical_claims]
              supporting_inputs: [lab_result_table, sex]

            sources:
              - >-
                HEDIS 2017 Non-Recommended Cervical Cancer Screening in Adolescent Females (NCS), as AHRQ's National
                Quality Measures Clearinghouse summarized it
            rulings:
              - A test counts whether it is billed or reported. An HPV vaccine is no test.
              - >-
                A diagnosis excludes even on a denied claim, and even a member who was screened. One from before the
                first claim supplied is unseen.
