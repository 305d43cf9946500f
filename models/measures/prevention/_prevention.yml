models:
  - name: bilateral_mastectomies
    description: One member who has had both breasts removed by the end of a breast cancer screening window.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_care
    description: One kind of care that a member had on one day that counts, from a claim or a clinical record.
    config: {meta: {grain: [window_id, person_id, kind, care_date]}}

  - name: prevention_denominator
    description: One member of a window's age and sex, with the days on which care counts.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_enrollment_gaps
    description: One member of a denominator who fails its enrollment rule.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_members
    description: One member in one screening, immunization or access measure, with the first exclusion that applies.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          aap:
            name: Adults' access to preventive and ambulatory care
            rates:
              aap: {name: Adults' access to preventive and ambulatory care, attributed_on: period_end}
            measures_whole_year: true
            selects_by_age: period_end
            editions:
              '2017': {min_age: 20, counts_telephone_and_online: false}
            needs:
              lists: [ed_visit, eye_care_visit, hospice, inpatient_bill, inpatient_stay, nonacute_inpatient_visit,
                outpatient_visit, well_care_visit]
              required_inputs: [medical_claims]
              when:
                counts_telephone_and_online:
                  lists: [online_visit, telephone_visit]
          awc:
            name: Adolescent well-care visits
            rates:
              awc: {name: Adolescent well-care visits, attributed_on: period_end}
            measures_whole_year: true
            selects_by_age: period_end
            editions:
              '2017': {min_age: 12, max_age: 21}
            needs:
              lists: [ed_visit, hospice, inpatient_bill, inpatient_stay, obstetrics_gynecology_provider, primary_care_provider,
                well_care_diagnosis, well_care_visit]
              required_inputs: [medical_claims, providers]
          bcs:
            name: Breast cancer screening
            rates:
              bcs: {name: Breast cancer screening, attributed_on: period_end}
            measures_whole_year: true
            selects_by_age: period_end
            editions:
              '2017': {min_age: 52, max_age: 74, women_only: true, enrolled_months_before: 15, care_months_before: 15,
                applies_exclusions: true, mastectomy_days_apart: 14, excludes_frailty: false}
              2017_two_years: {min_age: 52, max_age: 74, women_only: true, enrolled_months_before: 15, care_months_before: 12,
                applies_exclusions: true, mastectomy_days_apart: 14, excludes_frailty: false}
              '2019': {min_age: 52, max_age: 74, women_only: true, enrolled_months_before: 15, care_months_before: 15,
                applies_exclusions: true, mastectomy_days_apart: 14, excludes_frailty: true}
              2019_two_years: {min_age: 52, max_age: 74, women_only: true, enrolled_months_before: 24, care_months_before: 12,
                applies_exclusions: true, mastectomy_days_apart: 14, excludes_frailty: true}
            needs:
              lists: [absent_left_breast, absent_right_breast, bilateral_mastectomy, hospice, mammography, mastectomy_both_sides,
                mastectomy_left_side, mastectomy_right_side, unilateral_mastectomy]
              required_inputs: [medical_claims]
              supporting_inputs: [sex]
              when:
                excludes_frailty:
                  lists: [acute_inpatient_visit, advanced_illness, dementia_medication, ed_visit, frailty, inpatient_bill,
                    inpatient_stay, nonacute_inpatient_visit, nonacute_stay, observation, outpatient_visit]
            look_backs:
            - {for: mammogram, reads: medical_claims, from: period_start, months: care_months_before}
          cap:
            name: Children's access to primary care
            rates:
              cap: {name: Children's access to primary care, attributed_on: period_end}
            measures_whole_year: true
            selects_by_age: period_end
            editions:
              '2017': {min_age: 1, max_age: 19, toddler_max_months: 24, school_min_age: 7, adolescent_min_age: 12,
                enrolled_months_before: 12, care_months_before: 12}
              2017_one_year: {min_age: 1, max_age: 19, toddler_max_months: 24, school_min_age: 7, adolescent_min_age: 12,
                enrolled_months_before: 12, care_months_before: 0}
            needs:
              lists: [ed_visit, hospice, inpatient_bill, inpatient_stay, outpatient_visit, primary_care_provider, well_care_diagnosis,
                well_care_visit]
              required_inputs: [medical_claims, providers]
            look_backs:
            - {for: visit, reads: medical_claims, from: period_start, months: care_months_before}
          ccs:
            name: Cervical cancer screening
            rates:
              ccs: {name: Cervical cancer screening, attributed_on: period_end}
            measures_whole_year: true
            selects_by_age: period_end
            editions:
              '2017': {min_age: 24, max_age: 64, women_only: true, applies_exclusions: true, cytology_months_before: 24,
                care_months_before: 48, co_test_min_age: 30, co_test_days: 4}
            needs:
              lists: [absent_cervix, cervical_cytology, hospice, hpv_test]
              required_inputs: [medical_claims]
              supporting_inputs: [lab_result_table, sex]
            look_backs:
            - {for: co_test, reads: medical_claims, from: period_start, months: care_months_before}
          ima:
            name: Immunizations for adolescents
            rates:
              ima: {name: Immunizations for adolescents, attributed_on: period_end}
            selects_by_age: period_end
            editions:
              '2017': {birthday: 13, applies_exclusions: true, meningococcal_min_age: 11, tdap_min_age: 10, hpv_min_age: 9,
                hpv_doses: 3, counts_two_hpv_doses: false, two_hpv_doses_days_apart: 146}
              '2018': {birthday: 13, applies_exclusions: true, meningococcal_min_age: 11, tdap_min_age: 10, hpv_min_age: 9,
                hpv_doses: 3, counts_two_hpv_doses: true, two_hpv_doses_days_apart: 146}
            needs:
              lists: [hospice, hpv_vaccine, meningococcal_vaccine, tdap_vaccine, vaccine_anaphylaxis]
              required_inputs: [medical_claims]
              supporting_inputs: [immunization_table]
            look_backs:
            - {for: since_age_9, reads: medical_claims, from: period_start, months: 48}
          lsc:
            name: Lead screening in children
            rates:
              lsc: {name: Lead screening in children, attributed_on: period_end}
            selects_by_age: period_end
            editions:
              '2017': {birthday: 2}
            needs:
              lists: [hospice, lead_test]
              required_inputs: [medical_claims]
              supporting_inputs: [lab_result_table]
            look_backs:
            - {for: since_birth, reads: medical_claims, from: period_start, months: 24}
          ncs:
            name: Non-recommended cervical cancer screening
            rates:
              ncs: {name: Non-recommended cervical cancer screening, attributed_on: period_end, lower_is_better: true}
            measures_whole_year: true
            selects_by_age: period_end
            editions:
              '2017': {min_age: 16, max_age: 20, women_only: true, applies_exclusions: true, counts_denied_claims: false}
            needs:
              lists: [cervical_cancer, cervical_cytology, hiv, hospice, hpv_test, immunodeficiency]
              required_inputs: [medical_claims]
              supporting_inputs: [lab_result_table, sex]

  - name: prevention_numerator
    description: One member who meets a measure, with the first care that met it.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_visits
    description: One ambulatory visit, and the kinds of visit and provider that the access and well-care measures ask about.
    config: {meta: {may_repeat: true}}

  - name: prevention_windows
    description: One window of a screening, immunization or access measure, with its options.
    config: {meta: {grain: [window_id]}}
