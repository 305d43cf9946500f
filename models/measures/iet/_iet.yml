models:
  - name: iet_denominator
    description: >-
      One episode: a member's substance use encounters on one index date, once for each cohort that they diagnose.
    data_tests:
      - grain: {arguments: {columns: [window_id, episode_id]}}

  - name: iet_eligibility
    description: One episode, with the first reason, if any, that it is not a new episode of an eligible member.
    config: {meta: {grain: [window_id, episode_id]}}

  - name: iet_engagement
    description: One episode that was engaged, with the event that completed it.
    data_tests:
      - grain: {arguments: {columns: [window_id, episode_id]}}

  - name: iet_exclusions
    description: One episode that leaves the denominator of both rates.
    data_tests:
      - grain: {arguments: {columns: [window_id, episode_id]}}

  - name: iet_initiation
    description: One episode that was initiated, with the event that did it.
    data_tests:
      - grain: {arguments: {columns: [window_id, episode_id]}}

  - name: iet_members
    description: One episode in one IET rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, stratum]
        gives: members
        families:
          iet:
            name: Initiation of substance use disorder treatment
            rates:
              iet_initiation: {name: Initiation of substance use disorder treatment, attributed_on: index_date, reveals_substance_use: true}
              iet_engagement: {name: Engagement in substance use disorder treatment, attributed_on: index_date, reveals_substance_use: true}
            index_event: encounter for substance use [window]
            windows:
              '2017':
                end: {days: -46}
              default:
                start: {days: -47}
                end: {days: -47}
            editions:
              '2023': {min_age: 13, history_days: 194, enrolled_days_after: 47, initiation_days: 13, engagement_days: 34,
                stay_cutoff_days: 34, counts_each_cohort: true, first_event_only: false, takes_age_at_period_end: false,
                counts_undiagnosed_care: false, counts_medication: true, counts_remote_visits: true, counts_sud_services: true,
                setting_rules: '2023'}
              '2017': {min_age: 13, history_days: 60, enrolled_days_after: 44, initiation_days: 13, engagement_days: 29,
                stay_cutoff_days: 30, counts_each_cohort: false, first_event_only: true, takes_age_at_period_end: true,
                counts_undiagnosed_care: true, counts_medication: false, counts_remote_visits: false, counts_sud_services: true,
                setting_rules: '2017'}
            needs:
              lists: [alcohol_disorder, behavioral_outpatient, detoxification, ed_visit, hospice, inpatient_bill, inpatient_stay,
                intensive_outpatient, nonacute_stay, observation, opioid_disorder, other_drug_disorder, outpatient_place,
                telehealth_modifier, video_visit, visit_any_setting]
              required_inputs: [medical_claims]
              when:
                counts_medication:
                  lists: [alcohol_medication, long_acting_sud_medication, opioid_medication]
                  supporting_inputs: [drug_fills]
                counts_remote_visits:
                  lists: [online_visit, telephone_visit]
                counts_sud_services:
                  lists: [opioid_monthly_bundle, opioid_weekly_bundle, opioid_weekly_drug_bundle, sud_service]
                counts_undiagnosed_care:
                  lists: [sud_procedure]
            look_backs:
            - {for: earlier_diagnosis, reads: medical_claims, from: event_start, days: history_days}
            - {for: earlier_medication, reads: drug_fills, from: event_start, days: history_days}

  - name: iet_services
    description: >-
      One service outside a stay's own bill that has a substance use diagnosis or is detox or an opioid treatment bundle.
    config: {meta: {may_repeat: true}}

  - name: iet_stays
    description: One stay, joined to its transfers, as one window sees it.
    config: {meta: {grain: [window_id, person_id, chain_number]}}

  - name: iet_treatments
    description: >-
      One visit, admission or dose on or after an eligible episode's index date that could initiate or engage.
    config: {meta: {may_repeat: true}}

  - name: iet_windows
    description: One window of initiation and engagement of substance use treatment, with its options.
    config: {meta: {grain: [window_id]}}

  - name: iet_visits
    description: One service that can open or treat an episode, and whose visit it was.
    config: {meta: {may_repeat: true}}
