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
    config: {meta: {grain: [window_id, measure_id, person_id]}}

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
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: depression_screening_numerator
    description: One member who was screened while old enough, and their first screen.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: depression_screening_windows
    description: One window of depression screening, with its options.
    config: {meta: {grain: [window_id]}}
