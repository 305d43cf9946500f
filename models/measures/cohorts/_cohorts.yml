models:
  - name: asthma_controller_members
    description: >-
      One member with moderate or severe persistent asthma in the baseline, who needs a controller in every month.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          asthma_controller:
            name: An asthma controller in every month
            rates:
              monthly_asthma_controller: {name: An asthma controller in every month, attributed_on: period_end}
            index_event: diagnosis of persistent asthma in the baseline
            editions:
              '2018': {active_in_baseline: false, needs_diagnosis_in_period: true, counts_days_supply: false, days_per_month: 30}
            needs:
              lists: [monthly_asthma_controller, persistent_asthma]
              required_inputs: [baseline_claims, drug_fills, medical_claims]

  - name: cohort_windows
    description: >-
      One window of a measure on active members, with its options and the baseline period that fixes its cohort.
    data_tests:
      - grain: {arguments: {columns: [window_id]}}

  - name: overdue_findings
    description: "One member with a claim that bears on one window of an overdue screening: the first of each kind."
    config: {meta: {grain: [window_id, person_id]}}

  - name: overdue_members
    description: One member of a baseline population in one overdue screening.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          overdue_breast_screening:
            name: 'Overdue breast cancer screening: year to date'
            rates:
              overdue_breast_screening: {name: 'Overdue breast cancer screening: year to date', attributed_on: period_end}
              overdue_breast_screening_quarter: {name: 'Overdue breast cancer screening: the quarter alone', attributed_on: period_end}
            selects_by_age: baseline_end
            editions:
              '2018': {gender: female, min_age: 50, max_age: 74, condition_list: none, exclusion_list: none, service_list: overdue_mammogram,
                visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_mammogram]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [sex]
          overdue_cervical_screening:
            name: 'Overdue cervical cancer screening: year to date'
            rates:
              overdue_cervical_screening: {name: 'Overdue cervical cancer screening: year to date', attributed_on: period_end}
              overdue_cervical_screening_quarter: {name: 'Overdue cervical cancer screening: the quarter alone', attributed_on: period_end}
            selects_by_age: baseline_end
            editions:
              '2018': {gender: female, min_age: 21, max_age: 64, condition_list: none, exclusion_list: none, service_list: overdue_cytology,
                visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_cytology]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [sex]
          overdue_preventive_visit:
            name: 'Overdue preventive visit with a PCP: year to date'
            rates:
              overdue_preventive_visit: {name: 'Overdue preventive visit with a PCP: year to date', attributed_on: period_end}
              overdue_preventive_visit_quarter: {name: 'Overdue preventive visit with a PCP: the quarter alone', attributed_on: period_end}
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 0, max_age: 150, condition_list: none, exclusion_list: none, service_list: none,
                visit_list: overdue_preventive_care, provider_list: primary_care_physician, removes_early_screens: true}
            needs:
              lists: [overdue_preventive_care, primary_care_physician]
              required_inputs: [baseline_claims, medical_claims, providers]
          overdue_ldl_diabetes:
            name: 'Overdue cholesterol test in diabetes: year to date'
            rates:
              overdue_ldl_diabetes: {name: 'Overdue cholesterol test in diabetes: year to date', attributed_on: period_end}
              overdue_ldl_diabetes_quarter: {name: 'Overdue cholesterol test in diabetes: the quarter alone', attributed_on: period_end}
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes, exclusion_list: none,
                service_list: overdue_lipid_test, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_diabetes, overdue_lipid_test]
              required_inputs: [baseline_claims, medical_claims]
          overdue_ldl_cardiovascular:
            name: 'Overdue cholesterol test in cardiovascular disease: year to date'
            rates:
              overdue_ldl_cardiovascular: {name: 'Overdue cholesterol test in cardiovascular disease: year to date',
                attributed_on: period_end}
              overdue_ldl_cardiovascular_quarter: {name: 'Overdue cholesterol test in cardiovascular disease: the quarter
                  alone', attributed_on: period_end}
            index_event: diagnosis of cardiovascular disease in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_cardiovascular, exclusion_list: none,
                service_list: overdue_lipid_test, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_cardiovascular, overdue_lipid_test]
              required_inputs: [baseline_claims, medical_claims]
          overdue_ldl_hypertension:
            name: 'Overdue cholesterol test in hypertension: year to date'
            rates:
              overdue_ldl_hypertension: {name: 'Overdue cholesterol test in hypertension: year to date', attributed_on: period_end}
              overdue_ldl_hypertension_quarter: {name: 'Overdue cholesterol test in hypertension: the quarter alone',
                attributed_on: period_end}
            index_event: diagnosis of hypertension in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: arterial_hypertension, exclusion_list: none,
                service_list: overdue_lipid_test, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [arterial_hypertension, overdue_lipid_test]
              required_inputs: [baseline_claims, medical_claims]
          overdue_a1c_test:
            name: 'Overdue A1c test in diabetes: year to date'
            rates:
              overdue_a1c_test: {name: 'Overdue A1c test in diabetes: year to date', attributed_on: period_end}
              overdue_a1c_test_quarter: {name: 'Overdue A1c test in diabetes: the quarter alone', attributed_on: period_end}
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes, exclusion_list: none,
                service_list: overdue_a1c, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_a1c, overdue_diabetes]
              required_inputs: [baseline_claims, medical_claims]
          overdue_eye_exam:
            name: 'Overdue eye exam in diabetes: year to date'
            rates:
              overdue_eye_exam: {name: 'Overdue eye exam in diabetes: year to date', attributed_on: period_end}
              overdue_eye_exam_quarter: {name: 'Overdue eye exam in diabetes: the quarter alone', attributed_on: period_end}
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes, exclusion_list: none,
                service_list: overdue_retinal_exam, visit_list: overdue_eye_visit, provider_list: overdue_eye_provider,
                removes_early_screens: true}
            needs:
              lists: [overdue_diabetes, overdue_eye_provider, overdue_eye_visit, overdue_retinal_exam]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [providers]
          overdue_nephropathy_screening:
            name: 'Overdue nephropathy screening in diabetes: year to date'
            rates:
              overdue_nephropathy_screening: {name: 'Overdue nephropathy screening in diabetes: year to date', attributed_on: period_end}
              overdue_nephropathy_screening_quarter: {name: 'Overdue nephropathy screening in diabetes: the quarter
                  alone', attributed_on: period_end}
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes, exclusion_list: overdue_late_kidney_disease,
                service_list: overdue_nephropathy_test, visit_list: outpatient_visit, provider_list: overdue_nephrologist,
                removes_early_screens: true}
            needs:
              lists: [outpatient_visit, overdue_diabetes, overdue_late_kidney_disease, overdue_nephrologist, overdue_nephropathy_test]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [providers]

  - name: physician_follow_up_members
    description: >-
      One discharge from an acute stay for major depression, with the first outpatient visit to a physician after it.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          physician_follow_up:
            name: Physician visit within 30 days of a stay for major depression
            rates:
              physician_follow_up_30: {name: Physician visit within 30 days of a stay for major depression, attributed_on: index_date}
            index_event: discharge from a stay for major depression [window]
            editions:
              default: {active_only: false}
              '2018': {active_in_baseline: false, first_follow_up_day: 1, follow_up_days: 30, excludes_transfers: false}
            needs:
              lists: [any_physician, depression_discharge, ed_visit, inpatient_bill, inpatient_stay, nonacute_place,
                nonacute_stay, outpatient_visit, residential_treatment, visit_any_setting]
              required_inputs: [medical_claims, providers]
