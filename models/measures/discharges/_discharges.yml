models:
  - name: behavioral_stays
    description: "One stay in behavioral 24-hour care: in a hospital or residential, for mental health or substance use."
    config: {meta: {grain: [period_key, person_id, stay_number]}}

  - name: discharge_denominator
    description: One behavioral discharge in one window, with the first reason, if any, that it does not count.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, claim_id, discharge_date]}}

  - name: discharge_members
    description: One discharge in the readmission, aftercare or notification rate, or a record that matches none.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          bh_readmission:
            name: Readmission to behavioral 24-hour care within 90 days
            rates:
              bh_readmission_90: {name: Readmission to behavioral 24-hour care within 90 days, attributed_on: index_date,
                lower_is_better: true, reveals_substance_use: true}
            index_event: discharge from behavioral 24-hour care [window]
            editions:
              '2017': {psychiatric_only: false, excludes_deaths: false, excludes_transfers: true, readmission_days: 90,
                same_setting: true, same_condition: false}
            needs:
              lists: [alcohol_disorder, behavioral_per_diem, behavioral_residential_stay, inpatient_bill, inpatient_stay,
                mental_health_diagnosis, mental_illness, nonacute_stay, opioid_disorder, other_drug_disorder, residential_treatment,
                self_harm, substance_use]
              required_inputs: [medical_claims]
              supporting_inputs: [discharge_statuses, readmission_run_out]
          aftercare:
            name: Aftercare arranged before a psychiatric discharge
            rates:
              aftercare_arranged: {name: Aftercare arranged before a psychiatric discharge, attributed_on: index_date,
                reveals_substance_use: true}
            index_event: psychiatric discharge [window]
            editions:
              '2017': {psychiatric_only: true, excludes_deaths: true, excludes_transfers: true, match_days: 1}
            needs:
              lists: [alcohol_disorder, behavioral_per_diem, behavioral_residential_stay, inpatient_bill, inpatient_stay,
                mental_health_diagnosis, mental_illness, nonacute_stay, opioid_disorder, other_drug_disorder, residential_treatment,
                self_harm, substance_use]
              required_inputs: [aftercare_plans, medical_claims]
              supporting_inputs: [discharge_statuses]
          discharge_notification:
            name: Primary care notified of a psychiatric discharge
            rates:
              discharge_notification: {name: Primary care notified of a psychiatric discharge, attributed_on: index_date,
                reveals_substance_use: true}
            index_event: psychiatric discharge [window]
            editions:
              '2017': {psychiatric_only: true, excludes_deaths: false, excludes_transfers: true, match_days: 1, notice_days: 1}
            needs:
              lists: [alcohol_disorder, behavioral_per_diem, behavioral_residential_stay, inpatient_bill, inpatient_stay,
                mental_health_diagnosis, mental_illness, nonacute_stay, opioid_disorder, other_drug_disorder, residential_treatment,
                self_harm, substance_use]
              required_inputs: [discharge_notices, medical_claims]
              supporting_inputs: [discharge_statuses]

  - name: discharge_readmissions
    description: One discharge followed by an admission to the same or an equivalent level of care.
    config: {meta: {grain: [window_id, person_id, stay_number]}}

  - name: discharge_records
    description: One aftercare plan or discharge notice in one window, with the nearest discharge on claims.
    config: {meta: {grain: [window_id, person_id, stated_date, stay_number]}}

  - name: discharge_windows
    description: One window of a measure on behavioral discharges, with its options.
    config: {meta: {grain: [window_id]}}
