models:
  - name: depression_exemptions
    description: One member whom a window's claims exempt from depression screening, at any time in its period.
    config: {meta: {grain: [window_id, person_id]}}

  - name: depression_follow_up_denominator
    description: "One member with a positive screen: their first one while old enough, or else their first."
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: depression_follow_up_exclusions
    description: One member who leaves the follow-up denominator, with the first reason that applies.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: depression_follow_up_members
    description: One member in the depression follow-up rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          depression_follow_up:
            name: Follow-up after a positive depression screen
            rates:
              depression_follow_up: {name: Follow-up after a positive depression screen, attributed_on: index_date}
            index_event: positive depression screen [window]
            windows:
              default:
                end: {months: -1, days: 1}
            editions:
              '2024': {min_age: 11, follow_up_days: 30, enrolled_days_after: 30, tests_primary_care: true}
            needs:
              lists: [any_setting_assessment, any_setting_biller, behavioral_setting_assessment, behavioral_setting_biller,
                depression_screen_not_done, health_center_assessment, health_center_biller, health_center_revenue,
                known_depression, positive_depression_screen, primary_care_provider, primary_care_therapy]
              required_inputs: [medical_claims]
              supporting_inputs: [billing_provider_types, providers]

  - name: depression_follow_up_windows
    description: One window of follow-up after a positive depression screen, with its options.
    config: {meta: {grain: [window_id]}}

  - name: depression_screening_denominator
    description: >-
      One member with an outpatient visit: their first one while old enough and enrolled, or else their first.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: depression_screening_exclusions
    description: One member who leaves the screening denominator, with the first reason that applies.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: depression_screening_members
    description: One member in the depression screening rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          depression_screening:
            name: Depression screening
            rates:
              depression_screening: {name: Depression screening, attributed_on: period_end}
            index_event: outpatient visit [window]
            editions:
              '2024': {min_age: 11, applies_exclusions: true}
            needs:
              lists: [depression_screen, depression_screen_not_done, ed_visit, inpatient_stay, known_depression, outpatient_visit]
              required_inputs: [medical_claims]

  - name: depression_screening_numerator
    description: One member who was screened while old enough, and their first screen.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: depression_screening_windows
    description: One window of depression screening, with its options.
    config: {meta: {grain: [window_id]}}
