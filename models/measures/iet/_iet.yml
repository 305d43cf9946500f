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
    config: {meta: {grain: [window_id, measure_id, person_id, index_date, stratum]}}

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
