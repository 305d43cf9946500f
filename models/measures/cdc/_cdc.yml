models:
  - name: cdc_a1c
    description: One member's last day with an A1c test, and whether a result of that day shows control.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_blood_pressure
    description: >-
      One member's last day with an outpatient or non-acute blood pressure, and whether its lowest values show
      control.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_denominator
    description: One member with diabetes, with the window's options and any exclusion.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: cdc_eye
    description: One member with a retinal exam that counts, or with neither eye, and the latest evidence.
    config: {meta: {grain: [window_id, person_id]}}

  - name: cdc_members
    description: One member with diabetes in one of the five rates.
    config: {meta: {grain: [window_id, measure_id, person_id]}}

  - name: cdc_nephropathy
    description: One member whose kidneys had attention in the measurement year, and the first evidence of it.
    config: {meta: {grain: [window_id, person_id]}}

  - name: members_with_diabetes
    description: >-
      One member with diabetes in a window's measurement year or the year before, and the first sign of it.
    config: {meta: {grain: [window_id, person_id]}}
