models:
  - name: foster_care_members
    description: One child who entered foster care, with their first behavioral screening or assessment.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          foster_care:
            name: Behavioral health screening of children new to foster care
            denominator: >-
              Members whose first foster care aid code begins in the window. Day 0 is the first day from then on which
              they have an entity of the program. They are enrolled and have an entity on every day through day
              [enrolled_days_after].
            numerator: >-
              On days 0 to [follow_up_days], an evaluation or psychotherapy in primary care, or a screen or visit in a
              behavioral health setting or a health center.
            exclusions:
              not_new_to_foster_care: had a foster care aid code before the window
              excluded_aid_code: has an aid code that the measure leaves out
              psychiatric_residential_treatment: was in a psychiatric residential treatment center
              qualified_residential_program: was in a qualified residential treatment program
              enrollment_gap: not enrolled for all the days that the measure needs
            rates:
              foster_care_screening:
                name: Behavioral health screening of children new to foster care
                attributed_on: index_date
            index_event: entry into foster care while attributed [window]

            windows:
              default: {end: {months: -1, days: 1}}
            editions:
              '2024': {follow_up_days: 30, enrolled_days_after: 30, tests_primary_care: true,
                excludes_over_whole_period: true}
            options:
              follow_up_days: The last day for the screening.
              enrolled_days_after: Days of enrollment after day 0.
              tests_primary_care: >-
                Whether an evaluation or psychotherapy on a fee-for-service claim needs a primary care provider to count
                as a primary care visit.
              excludes_over_whole_period: >-
                Whether residential care or an excluded aid code excludes at any time in the period, and not only in the
                days for the screening.

            needs:
              lists: [behavioral_setting_assessment, behavioral_setting_biller, foster_care_aid,
                foster_care_excluded_aid, health_center_assessment, health_center_biller, health_center_revenue,
                primary_care_provider, primary_care_therapy, psychiatric_residential_biller,
                psychiatric_residential_revenue, residential_program_biller, residential_program_place,
                residential_program_service]
              required_inputs: [aid_codes, medical_claims]
              supporting_inputs: [billing_provider_types, providers]

            sources:
              - Colorado's Behavioral Health Incentive Program specification, SFY 2023-24, section 6, indicator 5
            rulings:
              - >-
                A child is new to foster care on their first foster care aid code, even if already on Medicaid. A move
                from one such code to another is no new entry.
              - The whole history of a child's aid codes is needed to tell who is new.
              - A residential exclusion needs every field of the manual's row, on a fee-for-service claim.
              - >-
                Who billed is tested on fee-for-service claims only. There, a visit is with a primary care medical
                provider if whoever rendered or billed it has a primary care taxonomy.
              - A health center's revenue code pairs with a procedure of the same claim and day.
              - The printed code H003190833 is read as H0031 and 90833.

  - name: foster_care_entries
    description: One member who entered foster care in the window, with their first day with an entity after that.
    config: {meta: {grain: [window_id, person_id]}}
