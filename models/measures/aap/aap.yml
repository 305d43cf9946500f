models:
  - name: aap_members
    description: One adult, with the first exclusion that applies and their first ambulatory or preventive visit.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          aap:
            name: Adults' access to preventive and ambulatory care
            denominator: >-
              Members aged [min_age] or older on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap.
            numerator: >-
              An office, clinic, home, preventive, eye or nursing-home visit, or a diagnosis of a general examination,
              in the measurement year, with any provider.
            exclusions:
              hospice: used hospice in the measurement year
              enrollment_gap: was not continuously enrolled through the measurement year's last day
            rates:
              aap: {name: Adults' access to preventive and ambulatory care, attributed_on: period_end}
            selects_by_age: period_end
            measures_whole_year: true

            editions:
              '2017': {min_age: 20, counts_telephone_and_online: false}
            options:
              min_age: The youngest age on the period's last day.
              counts_telephone_and_online: Whether a telephone or online visit counts.

            needs:
              lists: [outpatient_visit, well_care_visit, eye_care_visit, nonacute_inpatient_visit, hospice, ed_visit,
                inpatient_bill, inpatient_stay]
              required_inputs: [medical_claims]
              when:
                counts_telephone_and_online:
                  lists: [telephone_visit, online_visit]

            sources:
              - >-
                HEDIS 2016 Adults' Access to Preventive/Ambulatory Health Services (AAP), as AHRQ's National Quality
                Measures Clearinghouse summarized it
            rulings:
              - Nothing billed in a stay, at the bedside, in the ED or by a laboratory counts. This is unconfirmed.
