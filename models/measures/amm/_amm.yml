models:
  - name: amm_denominator
    description: >-
      One member's first antidepressant fill of the intake period, with the window's options and any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: amm_members
    description: One member who started an antidepressant, in one phase.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          amm:
            name: 'Antidepressant medication: acute phase'
            rates:
              amm_acute: {name: 'Antidepressant medication: acute phase', attributed_on: index_date}
              amm_continuation: {name: 'Antidepressant medication: continuation phase', attributed_on: index_date}
            index_event: fill of an antidepressant [window]
            windows:
              default:
                start: {months: -8}
                end: {months: -8}
            editions:
              '2017': {min_age: 18, history_days: 105, diagnosis_days: 60, acute_last_day: 114, acute_covered_days: 84,
                continuation_last_day: 231, continuation_covered_days: 180, counts_remote_visits: false}
              '2019': {min_age: 18, history_days: 105, diagnosis_days: 60, acute_last_day: 114, acute_covered_days: 84,
                continuation_last_day: 231, continuation_covered_days: 180, counts_remote_visits: true}
            needs:
              lists: [acute_inpatient_visit, antidepressant, behavioral_outpatient, ed_visit, electroconvulsive_therapy,
                hospice, inpatient_bill, inpatient_stay, intensive_outpatient, major_depression, nonacute_inpatient_visit,
                nonacute_place, nonacute_stay, observation, online_visit, outpatient_place, outpatient_visit, telehealth_modifier,
                telephone_visit, video_visit, visit_any_setting]
              required_inputs: [days_supply, drug_fills, medical_claims]
            look_backs:
            - {for: earlier_fill, reads: drug_fills, from: event_start, days: history_days}
            - {for: diagnosis, reads: medical_claims, from: event_start, days: diagnosis_days}
