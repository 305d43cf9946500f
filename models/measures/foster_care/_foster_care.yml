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
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: foster_care_residential_services
    description: One fee-for-service day in a psychiatric residential center or a qualified residential program.
    config: {meta: {grain: [version_id, service_date, provider_id, claim_status]}}

  - name: foster_care_windows
    description: One window of screening for children new to foster care, with its options.
    config: {meta: {grain: [window_id]}}
