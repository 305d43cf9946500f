models:
  - name: cdc_members
    description: One member with diabetes in one of the five rates.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          cdc:
            name: Comprehensive diabetes care
            denominator: >-
              Members aged [min_age] to [max_age] on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap, who have diabetes. Any of these shows it, in that year or the one
              before: an acute inpatient encounter with the diagnosis; outpatient, observation, ED or non-acute
              inpatient encounters with it on two dates; or a fill of insulin or another glucose-lowering drug, except
              metformin alone.
            exclusions:
              age: is outside the measure's ages on the period's last day
              hospice: used hospice in the measurement year
              enrollment_gap: was not continuously enrolled through the measurement year's last day
              frailty_and_advanced_illness: is an older member with both frailty and advanced illness
              gestational_or_induced_diabetes: had only gestational or drug-induced diabetes in the two years
            rates:
              cdc_a1c_test:
                name: 'Diabetes: A1c test'
                numerator: An A1c test in the measurement year, billed or reported by a laboratory.
                attributed_on: period_end
                needs:
                  lists: [a1c_test]
                  supporting_inputs: [lab_result_table]
              cdc_a1c_control:
                name: 'Diabetes: A1c under 8'
                numerator: A result under [a1c_below]% on the measurement year's last day with an A1c test.
                attributed_on: period_end
                needs:
                  lists: [a1c_result, a1c_test, a1c_under_7, a1c_under_8]
                  required_inputs: [a1c_results]
                  supporting_inputs: [lab_result_table]
              cdc_bp_control:
                name: 'Diabetes: blood pressure under 140/90'
                numerator: >-
                  Systolic under [systolic_below] and diastolic under [diastolic_below] on the measurement year's last
                  day with an outpatient or non-acute inpatient reading.
                attributed_on: period_end
                needs:
                  lists: [blood_pressure_result, systolic_under_130, systolic_under_140, diastolic_under_80,
                    diastolic_under_90]
                  required_inputs: [blood_pressures]
                  supporting_inputs: [blood_pressure_table]
              cdc_eye:
                name: 'Diabetes: eye exam'
                numerator: >-
                  A retinal exam by an optometrist or ophthalmologist in the measurement year. From any provider, an
                  exam's result code or 3072F in that year, or a negative result code in the year before. The 2019 eye
                  rules add the year before's exam with a diagnosis of diabetes without complications, and the removal
                  of both eyes at any time.
                attributed_on: period_end
                needs:
                  lists: [retinal_exam, eye_care_professional, retinal_exam_result, negative_retinal_exam,
                    negative_retinal_exam_last_year, diabetes_without_complications, eye_removal, left_eye_removal,
                    right_eye_removal, left_side, right_side, both_sides]
                  required_inputs: [providers]
              cdc_nephropathy:
                name: 'Diabetes: attention for nephropathy'
                numerator: >-
                  In the measurement year, a urine protein test, care for kidney disease, dialysis or a transplant, a
                  nephrologist's service, or a fill of an ACE inhibitor or ARB.
                attributed_on: period_end
                needs:
                  lists: [urine_protein_test, kidney_disease_care, nephrologist, ace_inhibitor_or_arb]
                  supporting_inputs: [lab_result_table, providers]
            index_event: visits or fills that identify diabetes in the measurement year or the year before
            measures_whole_year: true

            editions:
              '2017': &hedis_2017
                min_age: 18
                max_age: 75
                a1c_below: 8
                systolic_below: 140
                diastolic_below: 90
                excludes_induced_diabetes: true
                eye_removal_days_apart: 14
                visit_rules: '2017'
                eye_rules: '2017'
                excludes_frailty: false
              '2019': {<<: *hedis_2017, visit_rules: '2019', eye_rules: '2019', excludes_frailty: true}
            options:
              min_age: The youngest age on the period's last day.
              max_age: The oldest age on the period's last day.
              a1c_below: The percent that a controlled A1c is under.
              systolic_below: The value that a controlled systolic pressure is under.
              diastolic_below: The value that a controlled diastolic pressure is under.
              excludes_induced_diabetes: >-
                Whether gestational or drug-induced diabetes excludes a member with no other diagnosis of diabetes in
                the two years.
              eye_removal_days_apart: The fewest days between two removals of an eye that make them two operations.
              visit_rules: >-
                Which remote visits show diabetes. Under 2017 an office visit counts however it was held, and a
                telephone or online visit does not. Under 2019 one of the two visits may be by video, telephone or
                online, and no inpatient encounter may.
              eye_rules: Which eye care counts. 2019 adds last year's uncomplicated exam, and the removal of both eyes.
              excludes_frailty: Whether frailty with advanced illness excludes an older member.

            needs:
              lists: [diabetes_mellitus, diabetes_medication, hospice, outpatient_visit, observation, ed_visit,
                acute_inpatient_visit, nonacute_inpatient_visit, inpatient_bill, inpatient_stay, nonacute_stay,
                behavioral_outpatient, intensive_outpatient, visit_any_setting, outpatient_place, nonacute_place,
                telephone_visit, video_visit, online_visit, telehealth_modifier]
              required_inputs: [medical_claims]
              supporting_inputs: [drug_fills]
              when:
                excludes_frailty:
                  lists: [frailty, advanced_illness, dementia_medication]
                excludes_induced_diabetes:
                  lists: [gestational_or_induced_diabetes]
            look_backs:
              - {for: diabetes, reads: medical_claims, from: period_start, months: 12}
              - {for: diabetes, reads: drug_fills, from: period_start, months: 12}

            sources:
              - >-
                HEDIS 2016 Comprehensive Diabetes Care (CDC), as AHRQ's National Quality Measures Clearinghouse
                summarized it
              - Public descriptions of HEDIS 2019, for that edition
            rulings:
              - >-
                The diagnosis of diabetes may be in any position. A laboratory's claim is no encounter. The first sign
                of diabetes gives the index date and claim. That metformin alone shows none is unconfirmed.
              - Results come from laboratory results, blood pressure readings, and CPT II codes on claims.
              - >-
                Only the last day is read. A last test with no result misses the rate, as does half a blood pressure. A
                claim and a result are one test only if they have the same date.
              - The lowest value of that day counts, for systolic and diastolic separately.
              - A result code counts when its whole band is under the limit, so 3045F, for 7 to 9%, does not prove 8.
              - >-
                An A1c may read 7.2, 7.2 % or <4.0, and one in mmol/mol is converted. Other text is no result, nor is a
                value under 3.
              - Blood pressures from an acute stay, the ED or the member's home are passed over.
              - Two removals of an eye count as both eyes unless every claim names the same side.

  - name: cdc_denominator
    description: One member with diabetes, with the first exclusion that applies.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_a1c
    description: One member's last day with an A1c test, and whether a result of that day shows control.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_blood_pressure
    description: One member's last day with an outpatient or non-acute blood pressure, and whether it shows control.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_eye
    description: One member with a retinal exam that counts, or with neither eye, and the latest evidence.
    config: {meta: {grain: [window_id, person_id]}}
