models:
  - name: fuh_denominator
    description: One discharge for mental illness, or a mental health readmission that takes the place of one.
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_exclusions
    description: One discharge that leaves the denominator, with the first reason that applies.
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_members
    description: One discharge in one FUH rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          fuh:
            name: Follow-up within 7 days of a hospitalization for mental illness
            rates:
              fuh_7: {name: Follow-up within 7 days of a hospitalization for mental illness, attributed_on: index_date}
              fuh_30: {name: Follow-up within 30 days of a hospitalization for mental illness, attributed_on: index_date}
            index_event: discharge from an acute stay for mental illness [window]
            windows:
              '2023':
                end: {months: -1, days: 1}
              default:
                end: {days: -30}
            editions:
              '2017': {min_age: 6, first_follow_up_day: 0, short_days: 7, long_days: 30, counts_self_harm: false, visit_rules: '2017'}
              '2019': {min_age: 6, first_follow_up_day: 1, short_days: 7, long_days: 30, counts_self_harm: true, visit_rules: '2019'}
              '2023': {min_age: 6, first_follow_up_day: 1, short_days: 7, long_days: 30, counts_self_harm: true, visit_rules: '2023'}
            needs:
              lists: [behavioral_outpatient, behavioral_setting, collaborative_care, ed_visit, electroconvulsive_therapy,
                general_clinic, hospice, inpatient_bill, inpatient_stay, intensive_outpatient, mental_health_clinic,
                mental_health_diagnosis, mental_health_provider, mental_illness, nonacute_stay, observation, outpatient_place,
                self_harm, telehealth_modifier, telephone_visit, transitional_care_14_day, transitional_care_7_day,
                video_visit, visit_any_setting]
              required_inputs: [medical_claims, providers]
          fuh_medication:
            name: Medication management within 7 days of a hospitalization for mental illness
            rates:
              fuh_medication_7: {name: Medication management within 7 days of a hospitalization for mental illness,
                attributed_on: index_date}
              fuh_medication_30: {name: Medication management within 30 days of a hospitalization for mental illness,
                attributed_on: index_date}
            index_event: discharge from an acute stay for mental illness [window]
            windows:
              default:
                end: {days: -30}
            editions:
              '2017': {min_age: 6, first_follow_up_day: 0, short_days: 7, long_days: 30, counts_self_harm: false}
            needs:
              lists: [ed_visit, hospice, inpatient_bill, inpatient_stay, medication_management, medication_visit, mental_health_diagnosis,
                mental_illness, nonacute_stay, psychiatric_prescriber, self_harm]
              required_inputs: [medical_claims, providers]
          fuh_primary_care:
            name: Primary care within 7 days of a hospitalization for mental illness
            rates:
              fuh_primary_care_7: {name: Primary care within 7 days of a hospitalization for mental illness, attributed_on: index_date}
              fuh_primary_care_30: {name: Primary care within 30 days of a hospitalization for mental illness, attributed_on: index_date}
            index_event: discharge from an acute stay for mental illness [window]
            windows:
              default:
                end: {days: -30}
            editions:
              '2017': {min_age: 6, first_follow_up_day: 0, short_days: 7, long_days: 30, counts_self_harm: false}
            needs:
              lists: [ed_visit, hospice, inpatient_bill, inpatient_stay, mental_health_diagnosis, mental_health_provider,
                mental_illness, nonacute_stay, outpatient_visit, primary_care_provider, self_harm, transitional_care_14_day,
                transitional_care_7_day]
              required_inputs: [medical_claims, providers]

  - name: fuh_named_visits
    description: One visit after a discharge, in a family that counts only medication management or only primary care.
    config: {meta: {may_repeat: true}}

  - name: fuh_numerator
    description: "One discharge with follow-up: its first visit within the short window, and within the long one."
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_stays
    description: One stay, acute or not, as one window classes it.
    data_tests:
      - grain: {arguments: {columns: [window_id, stay_id]}}

  - name: fuh_windows
    description: One window of follow-up after hospitalization for mental illness, with its options.
    config: {meta: {grain: [window_id]}}
