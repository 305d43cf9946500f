models:
  - name: acute_admissions
    description: "One acute admission in a window: the denominator of preventable admissions and of readmissions."
    config: {meta: {grain: [window_id, stay_id]}}

  - name: lane_ed_members
    description: One ED visit, and whether its principal diagnosis was low-acuity and non-emergent.
    config:
      meta:
        grain: [window_id, person_id, index_date]
        gives: members
        families:
          lane_ed:
            name: Low-acuity non-emergent ED visits
            rates:
              lane_ed: {name: Low-acuity non-emergent ED visits, attributed_on: index_date, lower_is_better: true}
            index_event: ED visit [window]
            editions:
              '2017': {excludes_admitted: false}
            needs:
              lists: [ed_visit, lane_diagnosis]
              required_inputs: [facility_diagnoses, medical_claims]
              when:
                excludes_admitted:
                  lists: [inpatient_bill, inpatient_stay]

  - name: preventable_admissions_members
    description: One acute admission, with the AHRQ indicators that it met.
    data_tests:
      - grain: {arguments: {columns: [window_id, index_claim_id]}}
    config:
      meta:
        gives: members
        families:
          preventable_admissions:
            name: Potentially preventable admissions
            rates:
              preventable_admissions: {name: Potentially preventable admissions, attributed_on: index_date, lower_is_better: true}
            index_event: acute admission [window]
            editions:
              '2019': {adult_age: 18, older_adult_age: 40, child_asthma_age: 2, child_diabetes_age: 6, infant_age_days: 91,
                counts_dehydration: true}
            needs:
              lists: [inpatient_bill, inpatient_stay, nonacute_stay, pdi_bacterial_gastroenteritis, pdi_cirrhosis,
                pdi_gastrointestinal_abnormality, pdi_immunocompromised, pdi_liver_failure]
              required_inputs: [facility_diagnoses, medical_claims]
              supporting_inputs: [sex]

  - name: preventable_candidates
    description: >-
      One AHRQ indicator whose age and diagnosis an acute admission fits, with the facts that its exclusions read.
    config: {meta: {grain: [window_id, stay_id, indicator_id]}}

  - name: readmission_30_members
    description: One acute admission, and the latest qualifying discharge, if any, that makes it a readmission.
    data_tests:
      - grain: {arguments: {columns: [window_id, index_claim_id]}}
    config:
      meta:
        gives: members
        families:
          readmission_30:
            name: All-cause readmissions within 30 days
            rates:
              readmission_30: {name: All-cause readmissions within 30 days, attributed_on: index_date, lower_is_better: true}
            index_event: acute admission [window]
            editions:
              '2017': {first_readmission_day: 0, last_readmission_day: 30}
            needs:
              lists: [inpatient_bill, inpatient_stay, nonacute_stay]
              required_inputs: [medical_claims]
              supporting_inputs: [discharge_statuses]

  - name: utilization_windows
    description: One window of LANE visits, preventable admissions or readmissions, with its family's options.
    config: {meta: {grain: [window_id]}}
