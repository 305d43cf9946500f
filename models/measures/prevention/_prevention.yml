models:
  - name: bilateral_mastectomies
    description: One member who has had both breasts removed by the end of a breast cancer screening window.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_care
    description: One kind of care that a member had on one day that counts, from a claim or a clinical record.
    config: {meta: {grain: [window_id, person_id, kind, care_date]}}

  - name: prevention_denominator
    description: One member of a window's age and sex, with the days on which care counts.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_enrollment_gaps
    description: One member of a denominator who fails its enrollment rule.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_members
    description: One member in one screening, immunization or access measure, with the first exclusion that applies.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_numerator
    description: One member who meets a measure, with the first care that met it.
    config: {meta: {grain: [window_id, person_id]}}

  - name: prevention_visits
    description: One ambulatory visit, and the kinds of visit and provider that the access and well-care measures ask about.
    config: {meta: {may_repeat: true}}

  - name: prevention_windows
    description: One window of a screening, immunization or access measure, with its options.
    config: {meta: {grain: [window_id]}}
