models:
  - name: apm_members
    description: One member with an antipsychotic fill in the measurement year.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          apm:
            name: Metabolic monitoring for children on antipsychotics
            rates:
              apm: {name: Metabolic monitoring for children on antipsychotics, attributed_on: period_end}
              apm_glucose: {name: 'Children on antipsychotics: glucose or A1c test', attributed_on: period_end}
              apm_cholesterol: {name: 'Children on antipsychotics: cholesterol test', attributed_on: period_end}
              apm_bmi:
                name: 'Children on antipsychotics: body mass index'
                attributed_on: period_end
                needs:
                  lists: [body_mass_index]
              apm_waist:
                name: 'Children on antipsychotics: waist measurement'
                attributed_on: period_end
                needs:
                  lists: [waist_measurement]
              apm_blood_pressure:
                name: 'Children on antipsychotics: blood pressure'
                attributed_on: period_end
                needs:
                  lists: [blood_pressure_result]
                  required_inputs: [blood_pressures]
                  supporting_inputs: [blood_pressure_table]
            index_event: fill of an antipsychotic in the measurement year
            measures_whole_year: true
            editions:
              '2017': {min_age: 1, max_age: 17, min_fill_dates: 2}
            needs:
              lists: [a1c_test, antipsychotic, cholesterol_test, glucose_test, hospice]
              required_inputs: [drug_fills, medical_claims]
              supporting_inputs: [lab_result_table]

  - name: ssd_denominator
    description: One member with schizophrenia or bipolar disorder in the measurement year, with any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: ssd_members
    description: One member with schizophrenia or bipolar disorder, and their first glucose or A1c test.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          ssd:
            name: Diabetes screening for people with schizophrenia or bipolar disorder on antipsychotics
            rates:
              ssd: {name: Diabetes screening for people with schizophrenia or bipolar disorder on antipsychotics, attributed_on: period_end}
            index_event: stay or two visits for schizophrenia or bipolar disorder in the measurement year
            measures_whole_year: true
            editions:
              '2017': {min_age: 18, max_age: 64, visit_rules: '2017'}
            needs:
              lists: [a1c_test, acute_inpatient_visit, antipsychotic, behavioral_outpatient, bipolar_disorder, diabetes_medication,
                diabetes_mellitus, ed_visit, electroconvulsive_therapy, glucose_test, hospice, inpatient_bill, inpatient_stay,
                intensive_outpatient, nonacute_inpatient_visit, nonacute_place, nonacute_stay, observation, online_visit,
                outpatient_place, outpatient_visit, schizophrenia, telehealth_modifier, telephone_visit, video_visit,
                visit_any_setting]
              required_inputs: [drug_fills, medical_claims]
              supporting_inputs: [lab_result_table]
            look_backs:
            - {for: diabetes, reads: medical_claims, from: period_start, months: 12}
            - {for: diabetes, reads: drug_fills, from: period_start, months: 12}

  - name: youth_monitoring_members
    description: One child of APM in one of five checks, from glucose to blood pressure.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
