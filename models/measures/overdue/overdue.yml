# Nine screenings under the same SQL. Their options name the ages and the code lists.
models:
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
            name: Overdue breast cancer screening
            denominator: >-
              Women aged [min_age] to [max_age] on the baseline's last day, who had no mammogram in the baseline and are
              enrolled on every day of the period.
            numerator: A mammogram, or the screening diagnosis Z12.31, in the window.
            rates:
              overdue_breast_screening:
                name: 'Overdue breast cancer screening: year to date'
                attributed_on: period_end
              overdue_breast_screening_quarter:
                name: 'Overdue breast cancer screening: the quarter alone'
                attributed_on: period_end
                denominator: &unscreened Those of the year-to-date rate who were still unscreened when the period began.
            selects_by_age: baseline_end
            editions:
              '2018': {gender: female, min_age: 50, max_age: 74, condition_list: none, exclusion_list: none,
                service_list: overdue_mammogram, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_mammogram]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [sex]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM1
            exclusions: &exclusions
              screened_in_baseline: screened in the baseline, and so not overdue
              screened_before_year: screened after the baseline and before the window began
              excluded_diagnosis: >-
                has an excluding diagnosis (for nephropathy, stage 4 or 5 kidney disease) between the baseline's start
                and the period's end
              not_active: not enrolled on every day of the period
              screened_in_earlier_quarter: screened in the window before this period began
            options: &options
              gender: The sex that the screening is for, or any.
              min_age: The youngest age on the baseline's last day.
              max_age: The oldest age on that day.
              condition_list: The diagnoses of which a member needs one in the baseline, or none.
              exclusion_list: The diagnoses that remove a member, or none.
              service_list: The services that are a screening from any provider, or none.
              visit_list: >-
                The visits that are a screening only in an ambulatory setting, from a provider in provider_list, or
                none.
              provider_list: The providers whose visits count. With none, a visit counts from anyone and in any setting.
              removes_early_screens: >-
                Whether a screening between the baseline's end and the window's start removes the member.
            option_limits: &option_limits
              gender: {one_of: [female, male, any]}
              condition_list: {names_a_list: true}
              exclusion_list: {names_a_list: true}
              service_list: {names_a_list: true}
              visit_list: {names_a_list: true}
              provider_list: {names_a_list: true}
            rulings: &rulings
              - This is Puerto Rico's own definition, and not HEDIS.
              - >-
                The cohort is fixed in the period's baseline, from claims as they stood on the baseline's run-out date.
                It takes members enrolled on any day of the baseline, and the baseline asks for no continuous
                enrollment.
              - >-
                The year-to-date rate is cumulative, since the window opens with the program year: active cohort members
                screened so far, over all active cohort members.
              - >-
                A printed screening diagnosis counts without a procedure. The lists also hold the successors of retired
                codes.
              - >-
                The manual's I175 is read as I75, and 999382-999386 as 99382 to 99386. End-stage kidney disease is stage
                5.
              - Office visits are an eye exam only from an eye care provider.

          overdue_cervical_screening:
            name: Overdue cervical cancer screening
            denominator: >-
              Women aged [min_age] to [max_age] on the baseline's last day, who had no cervical cancer screening in the
              baseline and are enrolled on every day of the period.
            numerator: Cervical cytology, or the screening diagnosis Z12.4, in the window.
            rates:
              overdue_cervical_screening:
                name: 'Overdue cervical cancer screening: year to date'
                attributed_on: period_end
              overdue_cervical_screening_quarter:
                name: 'Overdue cervical cancer screening: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            selects_by_age: baseline_end
            editions:
              '2018': {gender: female, min_age: 21, max_age: 64, condition_list: none, exclusion_list: none,
                service_list: overdue_cytology, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_cytology]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [sex]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM2
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_ldl_diabetes:
            name: Overdue cholesterol test in diabetes
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, with diabetes on any claim in it, who had
              no cholesterol test in the baseline and are enrolled on every day of the period.
            numerator: A lipid test, or the screening diagnosis Z13.220, in the window.
            rates:
              overdue_ldl_diabetes:
                name: 'Overdue cholesterol test in diabetes: year to date'
                attributed_on: period_end
              overdue_ldl_diabetes_quarter:
                name: 'Overdue cholesterol test in diabetes: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes, exclusion_list: none,
                service_list: overdue_lipid_test, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_diabetes, overdue_lipid_test]
              required_inputs: [baseline_claims, medical_claims]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM3
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_ldl_cardiovascular:
            name: Overdue cholesterol test in cardiovascular disease
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, with cardiovascular disease on any claim
              in it, who had no cholesterol test in the baseline and are enrolled on every day of the period.
            numerator: A lipid test, or the screening diagnosis Z13.220, in the window.
            rates:
              overdue_ldl_cardiovascular:
                name: 'Overdue cholesterol test in cardiovascular disease: year to date'
                attributed_on: period_end
              overdue_ldl_cardiovascular_quarter:
                name: 'Overdue cholesterol test in cardiovascular disease: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            index_event: diagnosis of cardiovascular disease in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_cardiovascular,
                exclusion_list: none, service_list: overdue_lipid_test, visit_list: none, provider_list: none,
                removes_early_screens: true}
            needs:
              lists: [overdue_cardiovascular, overdue_lipid_test]
              required_inputs: [baseline_claims, medical_claims]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM3
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_ldl_hypertension:
            name: Overdue cholesterol test in hypertension
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, with hypertension on any claim in it, who
              had no cholesterol test in the baseline and are enrolled on every day of the period.
            numerator: A lipid test, or the screening diagnosis Z13.220, in the window.
            rates:
              overdue_ldl_hypertension:
                name: 'Overdue cholesterol test in hypertension: year to date'
                attributed_on: period_end
              overdue_ldl_hypertension_quarter:
                name: 'Overdue cholesterol test in hypertension: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            index_event: diagnosis of hypertension in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: arterial_hypertension,
                exclusion_list: none, service_list: overdue_lipid_test, visit_list: none, provider_list: none,
                removes_early_screens: true}
            needs:
              lists: [arterial_hypertension, overdue_lipid_test]
              required_inputs: [baseline_claims, medical_claims]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM3
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_a1c_test:
            name: Overdue A1c test in diabetes
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, with diabetes on any claim in it, who had
              no A1c test in the baseline and are enrolled on every day of the period.
            numerator: An A1c test in the window.
            rates:
              overdue_a1c_test:
                name: 'Overdue A1c test in diabetes: year to date'
                attributed_on: period_end
              overdue_a1c_test_quarter:
                name: 'Overdue A1c test in diabetes: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes, exclusion_list: none,
                service_list: overdue_a1c, visit_list: none, provider_list: none, removes_early_screens: true}
            needs:
              lists: [overdue_a1c, overdue_diabetes]
              required_inputs: [baseline_claims, medical_claims]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM4
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_eye_exam:
            name: Overdue eye exam in diabetes
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, with diabetes on any claim in it, who had
              no eye exam in the baseline and are enrolled on every day of the period.
            numerator: >-
              A retinal exam by anyone, or an office visit or the diagnosis Z01.01 with an eye care provider, in the
              window.
            rates:
              overdue_eye_exam:
                name: 'Overdue eye exam in diabetes: year to date'
                attributed_on: period_end
              overdue_eye_exam_quarter:
                name: 'Overdue eye exam in diabetes: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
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
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM4
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_nephropathy_screening:
            name: Overdue nephropathy screening in diabetes
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, with diabetes on any claim in it, who had
              no nephropathy screening in the baseline and are enrolled on every day of the period.
            numerator: A urine protein test, or an outpatient visit with a nephrologist, in the window.
            rates:
              overdue_nephropathy_screening:
                name: 'Overdue nephropathy screening in diabetes: year to date'
                attributed_on: period_end
              overdue_nephropathy_screening_quarter:
                name: 'Overdue nephropathy screening in diabetes: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            index_event: diagnosis of diabetes in the baseline
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 18, max_age: 75, condition_list: overdue_diabetes,
                exclusion_list: overdue_late_kidney_disease, service_list: overdue_nephropathy_test,
                visit_list: outpatient_visit, provider_list: overdue_nephrologist, removes_early_screens: true}
            needs:
              lists: [outpatient_visit, overdue_diabetes, overdue_late_kidney_disease, overdue_nephrologist,
                overdue_nephropathy_test]
              required_inputs: [baseline_claims, medical_claims]
              supporting_inputs: [providers]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM4
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings

          overdue_preventive_visit:
            name: Overdue preventive visit with a PCP
            denominator: >-
              Members aged [min_age] to [max_age] on the baseline's last day, who had no preventive visit in the
              baseline and are enrolled on every day of the period.
            numerator: A listed visit or exam with a primary care physician in the window.
            rates:
              overdue_preventive_visit:
                name: 'Overdue preventive visit with a PCP: year to date'
                attributed_on: period_end
              overdue_preventive_visit_quarter:
                name: 'Overdue preventive visit with a PCP: the quarter alone'
                attributed_on: period_end
                denominator: *unscreened
            selects_by_age: baseline_end
            editions:
              '2018': {gender: any, min_age: 0, max_age: 150, condition_list: none, exclusion_list: none,
                service_list: none, visit_list: overdue_preventive_care, provider_list: primary_care_physician,
                removes_early_screens: true}
            needs:
              lists: [overdue_preventive_care, primary_care_physician]
              required_inputs: [baseline_claims, medical_claims, providers]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM5
            exclusions: *exclusions
            options: *options
            option_limits: *option_limits
            rulings: *rulings
