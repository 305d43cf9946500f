models:
  - name: add_exclusions
    description: One start of ADHD medication, with the first reason, if any, that it leaves each phase.
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}

  - name: add_members
    description: One member who started ADHD medication, in one phase.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          add:
            name: 'Follow-up for children prescribed ADHD medication: initiation'
            rates:
              add_initiation: {name: 'Follow-up for children prescribed ADHD medication: initiation', attributed_on: index_date,
                reveals_substance_use: true}
              add_continuation:
                name: 'Follow-up for children prescribed ADHD medication: continuation'
                attributed_on: index_date
                reveals_substance_use: true
                needs:
                  required_inputs: [days_supply]
            index_event: fill of an ADHD medication [window]
            windows:
              default:
                start: {months: -10}
                end: {months: -10}
            editions:
              '2017': {min_age: 6, max_age: 12, history_days: 120, initiation_days: 30, continuation_days: 300, min_covered_days: 210,
                excludes_narcolepsy: true}
            needs:
              lists: [adhd_medication, alcohol_disorder, behavioral_outpatient, ed_visit, hospice, inpatient_bill,
                inpatient_stay, intensive_outpatient, mental_health_diagnosis, nonacute_stay, opioid_disorder, other_drug_disorder,
                outpatient_place, prescriber, telephone_visit, video_visit, visit_any_setting]
              required_inputs: [drug_fills, medical_claims, providers]
              when:
                excludes_narcolepsy:
                  lists: [narcolepsy]
            look_backs:
            - {for: earlier_fill, reads: drug_fills, from: event_start, days: history_days}

  - name: add_numerator
    description: >-
      One start of ADHD medication with an initiation visit, and the visit, if any, that completed the continuation
      phase.
    config: {meta: {grain: [window_id, person_id]}}

  - name: add_starts
    description: One member's start of ADHD medication, with the window's options.
    config: {meta: {grain: [window_id, person_id]}}
