models:
  - name: apm_members
    description: One child on antipsychotics in one rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          apm:
            name: Metabolic monitoring for children on antipsychotics
            denominator: >-
              Members aged [min_age] to [max_age] on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap, with antipsychotic fills on [min_fill_dates] dates of that year.
            exclusions:
              age: is outside the measure's ages on the period's last day
              hospice: used hospice in the measurement year
              enrollment_gap: was not continuously enrolled through the measurement year's last day
              too_few_fills: had antipsychotic fills on too few dates of the measurement year
            rates:
              apm:
                name: Metabolic monitoring for children on antipsychotics
                numerator: Both a glucose or A1c test and a cholesterol test in the measurement year.
                attributed_on: period_end
              apm_glucose:
                name: 'Children on antipsychotics: glucose or A1c test'
                numerator: A glucose or A1c test in the measurement year.
                attributed_on: period_end
              apm_cholesterol:
                name: 'Children on antipsychotics: cholesterol test'
                numerator: A cholesterol test in the measurement year.
                attributed_on: period_end
              apm_bmi:
                name: 'Children on antipsychotics: body mass index'
                numerator: A body mass index recorded in the measurement year.
                attributed_on: period_end
                needs:
                  lists: [body_mass_index]
              apm_waist:
                name: 'Children on antipsychotics: waist measurement'
                numerator: A waist measurement recorded in the measurement year.
                attributed_on: period_end
                needs:
                  lists: [waist_measurement]
              apm_blood_pressure:
                name: 'Children on antipsychotics: blood pressure'
                numerator: A blood pressure in the measurement year, as a result code or a reading with both values.
                attributed_on: period_end
                needs:
                  lists: [blood_pressure_result]
                  required_inputs: [blood_pressures]
                  supporting_inputs: [blood_pressure_table]
            index_event: fill of an antipsychotic in the measurement year
            measures_whole_year: true

            editions:
              '2017': {min_age: 1, max_age: 17, min_fill_dates: 2}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.
              min_fill_dates: The fewest dates with an antipsychotic fill.

            needs:
              lists: [antipsychotic, glucose_test, a1c_test, cholesterol_test, hospice]
              required_inputs: [drug_fills, medical_claims]
              supporting_inputs: [lab_result_table]

            sources:
              - >-
                HEDIS 2016 Metabolic Monitoring for Children and Adolescents on Antipsychotics (APM), as AHRQ's National
                Quality Measures Clearinghouse summarized it
              - Massachusetts' incentive 6, for the five separate checks
            rulings:
              - The fills may be of different drugs. Those of one day count once, and a reversed fill never counts.
              - >-
                Tests may be billed or reported, on different dates, and before the fills. The evidence for both tests
                is the one that completed the pair.
              - A waist measurement is never on a claim. It counts only as a laboratory result with a LOINC code.

  - name: apm_denominator
    description: One member with an antipsychotic fill in the measurement year, with the first exclusion that applies.
    config: {meta: {grain: [window_id, person_id]}}
