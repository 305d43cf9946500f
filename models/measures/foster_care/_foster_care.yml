models:
  - name: foster_care_denominator
    description: One member who entered foster care in the window.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: foster_care_exclusions
    description: One member who leaves the foster care denominator, with the first reason that applies.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: foster_care_members
    description: One child in the foster care screening rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          foster_care:
            name: Behavioral health screening of children new to foster care
            rates:
              foster_care_screening: {name: Behavioral health screening of children new to foster care, attributed_on: index_date}
            index_event: entry into foster care while attributed [window]
            windows:
              default:
                end: {months: -1, days: 1}
            editions:
              '2024': {follow_up_days: 30, enrolled_days_after: 30, tests_primary_care: true, excludes_over_whole_period: true}
            needs:
              lists: [behavioral_setting_assessment, behavioral_setting_biller, foster_care_aid, foster_care_excluded_aid,
                health_center_assessment, health_center_biller, health_center_revenue, primary_care_provider, primary_care_therapy,
                psychiatric_residential_biller, psychiatric_residential_revenue, residential_program_biller, residential_program_place,
                residential_program_service]
              required_inputs: [aid_codes, medical_claims]
              supporting_inputs: [billing_provider_types, providers]

  - name: foster_care_residential_services
    description: One fee-for-service day in a psychiatric residential center or a qualified residential program.
    config: {meta: {grain: [version_id, service_date, provider_id, claim_status]}}

  - name: foster_care_windows
    description: One window of screening for children new to foster care, with its options.
    config: {meta: {grain: [window_id]}}
