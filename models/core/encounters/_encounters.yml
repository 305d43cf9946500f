models:
  - name: assessments
    description: One behavioral assessment or visit that a period counts, with the billing routes that it meets.
    config: {meta: {may_repeat: true}}

  - name: behavioral_services
    description: One service with a behavioral diagnosis, provider or procedure, and the kind of visit that it was.
    config: {meta: {grain: [version_id, service_date, provider_id, claim_status]}}

  - name: behavioral_stays
    description: >-
      One stay in behavioral 24-hour care: in a hospital or residential, for mental health or for substance use. It has
      rows only for a period in which some measure needs the list `behavioral_per_diem`.
    config: {meta: {grain: [period_key, person_id, stay_number]}}

  - name: behavioral_visits
    description: One behavioral service that a period counts, other than on a stay's own bill.
    config: {meta: {may_repeat: true}}

  - name: residential_services
    description: >-
      One fee-for-service day that a period counts in a psychiatric residential center or a qualified residential
      program.
    config: {meta: {may_repeat: true}}

  - name: clinical_events
    description: One list that one test or vaccine dose from outside claims belongs to.
    config: {meta: {may_repeat: true}}

  - name: clinical_records
    description: One test or vaccine dose known from outside claims.
    config: {meta: {grain: [record_id, person_id, record_date, code_system, code, result, unit]}}

  - name: condition_encounters
    description: One visit or stay that a period counts, with a diagnosis of a long-term condition.
    config: {meta: {may_repeat: true}}

  - name: condition_visits
    description: One visit with a diagnosis of a long-term condition, and the kind of visit that it was.
    config: {meta: {may_repeat: true}}

  - name: ed_bills
    description: One service that a period counts as a bill for an ED visit.
    config: {meta: {may_repeat: true}}

  - name: ed_visit_tags
    description: One diagnosis list that one ED visit belongs to, on any of its bills.
    config: {meta: {grain: [period_key, person_id, visit_date, list_id]}}

  - name: ed_visits
    description: One ED visit that a period counts, however many bills and days it has.
    data_tests:
      - grain: {arguments: {columns: [period_key, person_id, visit_date]}}

  - name: listed_fills
    description: One list that one fill belongs to.
    data_tests:
      - grain: {arguments: {columns: [claim_id, claim_line_number, person_id, dispensing_date, known_from, list_id]}}

  - name: hospice_members
    description: One member who used hospice during one window's measurement year.
    config: {meta: {grain: [window_id, person_id]}}

  - name: lab_tests
    description: One list that one routine blood or urine test belongs to, in a measurement year of a period.
    config: {meta: {may_repeat: true}}

  - name: tests_and_doses
    description: One list that one test, measurement or vaccine dose belongs to, billed or reported, in each period.
    config: {meta: {may_repeat: true}}

  - name: ambulatory_visits
    description: One ambulatory visit that a period counts, with the kind of visit and of provider.
    config: {meta: {may_repeat: true}}

  - name: members_with_diabetes
    description: One member with diabetes in a window's measurement year or the year before, and the first sign of it.
    config: {meta: {grain: [window_id, person_id]}}

  - name: medication_fills
    description: One fill of a long-term medication that a period counts, in one drug class, with its ingredient.
    config: {meta: {may_repeat: true}}

  - name: stay_bills
    description: One inpatient bill that a period counts, with the stay that it is part of.
    data_tests:
      - grain: {arguments: {columns: [period_key, version_id, start_date]}}

  - name: stay_tags
    description: One list that one stay belongs to.
    config: {meta: {grain: [period_key, stay_id, list_id]}}

  - name: stays
    description: One inpatient stay that a period counts.
    data_tests:
      - grain: {arguments: {columns: [period_key, stay_id]}}

  - name: sud_medications
    description: One dose of medication for a substance use disorder that a period counts, dispensed or given.
    config: {meta: {grain: [period_key, person_id, claim_id, dose_date]}}

  - name: inpatient_bills
    description: One inpatient bill that a period counts, or one run of its days, with its admission.
    config: {meta: {grain: [period_key, version_id, start_date]}}

  - name: stay_levels
    description: One stay's level of care.
    config: {meta: {grain: [period_key, stay_id]}}

  - name: per_diem_stays
    description: One unbroken run of behavioral 24-hour care that is billed by the day, with no inpatient bill.
    config: {meta: {grain: [period_key, person_id, admit_date]}}

  - name: ed_days
    description: One day on which an ED visit is billed, with the day on which that visit began.
    config: {meta: {grain: [period_key, person_id, service_date]}}

  - name: outpatient_visits
    description: One office, clinic, home or therapy visit of someone who is not in a bed.
    config: {meta: {may_repeat: true}}

  - name: ed_services
    description: One service that is a bill for an ED visit, with the days that it covers.
    config: {meta: {may_repeat: true}}

  - name: fills
    description: One list that one fill belongs to, in each period that counts the fill.
    config: {meta: {may_repeat: true}}
