models:
  - name: cdc_a1c
    description: One member's last day with an A1c test, and whether a result of that day shows control.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_blood_pressure
    description: >-
      One member's last day with an outpatient or non-acute blood pressure, and whether its lowest values show
      control.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_denominator
    description: One member with diabetes, with the window's options and any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: cdc_eye
    description: One member with a retinal exam that counts, or with neither eye, and the latest evidence.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_members
    description: One member with diabetes in one of the five rates.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          cdc:
            name: 'Diabetes: A1c test'
            rates:
              cdc_a1c_test:
                name: 'Diabetes: A1c test'
                attributed_on: period_end
                needs:
                  lists: [a1c_test]
                  supporting_inputs: [lab_result_table]
              cdc_a1c_control:
                name: 'Diabetes: A1c under 8'
                attributed_on: period_end
                needs:
                  lists: [a1c_result, a1c_test, a1c_under_7, a1c_under_8]
                  required_inputs: [a1c_results]
                  supporting_inputs: [lab_result_table]
              cdc_bp_control:
                name: 'Diabetes: blood pressure under 140/90'
                attributed_on: period_end
                needs:
                  lists: [blood_pressure_result, diastolic_under_80, diastolic_under_90, systolic_under_130, systolic_under_140]
                  required_inputs: [blood_pressures]
                  supporting_inputs: [blood_pressure_table]
              cdc_eye:
                name: 'Diabetes: eye exam'
                attributed_on: period_end
                needs:
                  lists: [diabetes_without_complications, eye_care_professional, eye_removal, left_eye_removal, negative_retinal_exam,
                    negative_retinal_exam_last_year, retinal_exam, retinal_exam_result, right_eye_removal]
                  required_inputs: [providers]
              cdc_nephropathy:
                name: 'Diabetes: attention for nephropathy'
                attributed_on: period_end
                needs:
                  lists: [ace_inhibitor_or_arb, kidney_disease_care, nephrologist, urine_protein_test]
                  supporting_inputs: [lab_result_table, providers]
            index_event: visits or fills that identify diabetes in the measurement year or the year before
            measures_whole_year: true
            editions:
              '2017': {min_age: 18, max_age: 75, a1c_below: 8, systolic_below: 140, diastolic_below: 90, excludes_induced_diabetes: true,
                eye_removal_days_apart: 14, visit_rules: '2017', eye_rules: '2017', excludes_frailty: false}
              '2019': {min_age: 18, max_age: 75, a1c_below: 8, systolic_below: 140, diastolic_below: 90, excludes_induced_diabetes: true,
                eye_removal_days_apart: 14, visit_rules: '2019', eye_rules: '2019', excludes_frailty: true}
            needs:
              lists: [acute_inpatient_visit, behavioral_outpatient, diabetes_medication, diabetes_mellitus, ed_visit,
                hospice, inpatient_bill, inpatient_stay, intensive_outpatient, nonacute_inpatient_visit, nonacute_place,
                nonacute_stay, observation, online_visit, outpatient_place, outpatient_visit, telehealth_modifier,
                telephone_visit, video_visit, visit_any_setting]
              required_inputs: [medical_claims]
              supporting_inputs: [drug_fills]
              when:
                excludes_frailty:
                  lists: [advanced_illness, dementia_medication, frailty]
                excludes_induced_diabetes:
                  lists: [gestational_or_induced_diabetes]
            look_backs:
            - {for: diabetes, reads: medical_claims, from: period_start, months: 12}
            - {for: diabetes, reads: drug_fills, from: period_start, months: 12}

  - name: cdc_nephropathy
    description: One member whose kidneys had attention in the measurement year, and the first evidence of it.
    config: {meta: {grain: [window_id, person_id]}}
