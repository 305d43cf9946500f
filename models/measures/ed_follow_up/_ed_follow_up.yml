models:
  - name: ed_follow_up_care
    description: One service or dose that a window accepts as follow-up.
    config: {meta: {grain: [window_id, person_id, claim_id, service_date]}}

  - name: ed_follow_up_denominator
    description: One ED visit for the window's condition.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_eligibility
    description: One ED visit, with the first reason, if any, that it cannot count on its own account.
    config: {meta: {grain: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_exclusions
    description: One ED visit that leaves the denominator.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_members
    description: One ED visit in one FUA or FUM rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date]
        gives: members
        families:
          fua:
            name: Follow-up within 7 days of an ED visit for substance use
            rates:
              fua_7: {name: Follow-up within 7 days of an ED visit for substance use, attributed_on: index_date, reveals_substance_use: true}
              fua_30: {name: Follow-up within 30 days of an ED visit for substance use, attributed_on: index_date,
                reveals_substance_use: true}
            index_event: ED visit for substance use [window]
            windows:
              '2017':
                end: {days: -30}
              default:
                end: {months: -1, days: 1}
            editions:
              '2017': {min_age: 13, short_days: 7, long_days: 30, counts_injury: false, excludes_residential: false,
                visit_rules: '2017'}
              '2023': {min_age: 13, short_days: 7, long_days: 30, counts_injury: true, excludes_residential: true,
                visit_rules: '2023'}
              2023_from_age_6: {min_age: 6, short_days: 7, long_days: 30, counts_injury: true, excludes_residential: true,
                visit_rules: '2023'}
            needs:
              lists: [alcohol_disorder, alcohol_medication, behavioral_assessment, behavioral_outpatient, ed_visit,
                hospice, inpatient_bill, inpatient_stay, intensive_outpatient, mental_health_clinic, mental_health_provider,
                nonacute_stay, online_visit, opioid_disorder, opioid_medication, opioid_monthly_bundle, opioid_weekly_bundle,
                opioid_weekly_drug_bundle, other_drug_disorder, outpatient_place, peer_support, residential_treatment,
                substance_use, sud_service, telehealth_modifier, telephone_visit, unintentional_overdose, video_visit,
                visit_any_setting]
              required_inputs: [medical_claims]
              when:
                visit_rules=2023:
                  supporting_inputs: [drug_fills, providers]
          fum:
            name: Follow-up within 7 days of an ED visit for mental illness
            rates:
              fum_7: {name: Follow-up within 7 days of an ED visit for mental illness, attributed_on: index_date}
              fum_30: {name: Follow-up within 30 days of an ED visit for mental illness, attributed_on: index_date}
            index_event: ED visit for mental illness [window]
            windows:
              default:
                end: {days: -30}
            editions:
              '2017': {min_age: 6, short_days: 7, long_days: 30, counts_injury: false, excludes_residential: false,
                visit_rules: '2017'}
              '2019': {min_age: 6, short_days: 7, long_days: 30, counts_injury: true, excludes_residential: false,
                visit_rules: '2019'}
              2019_without_self_harm: {min_age: 6, short_days: 7, long_days: 30, counts_injury: false, excludes_residential: false,
                visit_rules: '2019'}
            needs:
              lists: [behavioral_outpatient, ed_visit, hospice, inpatient_bill, inpatient_stay, intensive_outpatient,
                mental_health_diagnosis, mental_illness, outpatient_place, self_harm, telehealth_modifier, video_visit,
                visit_any_setting]
              required_inputs: [medical_claims]
          fum_without_esp:
            name: Follow-up other than emergency services within 7 days of an ED visit for mental illness
            rates:
              fum_without_esp_7: {name: Follow-up other than emergency services within 7 days of an ED visit for mental
                  illness, attributed_on: index_date}
              fum_without_esp_30: {name: Follow-up other than emergency services within 30 days of an ED visit for
                  mental illness, attributed_on: index_date}
            index_event: ED visit for mental illness [window]
            windows:
              default:
                end: {days: -30}
            editions:
              '2017': {min_age: 6, short_days: 7, long_days: 30, counts_injury: false, excludes_residential: false,
                visit_rules: '2017'}
            needs:
              lists: [behavioral_outpatient, ed_visit, emergency_services_program, hospice, inpatient_bill, inpatient_stay,
                intensive_outpatient, mental_health_diagnosis, mental_illness, outpatient_place, self_harm, telehealth_modifier,
                video_visit, visit_any_setting]
              required_inputs: [medical_claims]

  - name: ed_follow_up_numerator
    description: One ED visit with follow-up, and the first such care.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id, visit_date]}}

  - name: ed_follow_up_windows
    description: >-
      One window of follow-up after an ED visit for substance use (FUA) or mental illness (FUM), with its options.
    config: {meta: {grain: [window_id]}}
