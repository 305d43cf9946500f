models:
  - name: mpm_denominator
    description: >-
      One member with supply of one drug class in the measurement year, with their treatment days and any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, drug_class]}}

  - name: mpm_members
    description: One member on one class of persistent medication.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, stratum]
        gives: members
        families:
          mpm:
            name: Monitoring for patients on persistent medications
            rates:
              mpm: {name: Monitoring for patients on persistent medications, attributed_on: period_end}
            index_event: supply of a monitored medication in the measurement year
            measures_whole_year: true
            editions:
              default: {treatment_months: 12}
              '2017': {min_age: 18, min_treatment_days: 180, excludes_inpatients: false, includes_digoxin: true}
              '2019': {min_age: 18, min_treatment_days: 180, excludes_inpatients: false, includes_digoxin: false}
            needs:
              lists: [ace_inhibitor_or_arb, creatinine_test, diuretic, hospice, potassium_test]
              required_inputs: [days_supply, drug_fills, medical_claims]
              supporting_inputs: [lab_result_table]
              when:
                includes_digoxin:
                  lists: [digoxin, digoxin_test]
                excludes_inpatients:
                  lists: [inpatient_bill, inpatient_stay]
            look_backs:
            - {for: treatment, reads: drug_fills, from: period_end, months: treatment_months}
