models:
  - name: depression_follow_up_members
    description: One member with a positive depression screen, and their first behavioral assessment from that day on.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          depression_follow_up:
            name: Follow-up after a positive depression screen
            denominator: >-
              Members with a positive depression screen in the window at age [min_age] or more, who are enrolled and
              have an entity of the program on every day from the screen through day [enrolled_days_after].
            numerator: >-
              On days 0 to [follow_up_days] after the screen, an evaluation or psychotherapy in primary care, an
              assessment by a listed type of provider in any setting, or a screen or visit in a behavioral health
              setting or a health center.
            exclusions:
              age: outside the measure's ages
              known_depression_or_bipolar: already diagnosed with depression or bipolar disorder
              screen_not_done_for_documented_reason: a screen was not done, for a documented reason
              enrollment_gap: not enrolled for all the days that the measure needs
            rates:
              depression_follow_up: {name: Follow-up after a positive depression screen, attributed_on: index_date}
            index_event: positive depression screen [window]

            windows:
              default: {end: {months: -1, days: 1}}
            editions:
              '2024': {min_age: 11, follow_up_days: 30, enrolled_days_after: 30, tests_primary_care: true}
            options:
              min_age: The youngest age on the day of the screen.
              follow_up_days: The last day of follow-up. The screen is on day 0.
              enrolled_days_after: Days of enrollment after the screen.
              tests_primary_care: >-
                Whether an evaluation or psychotherapy on a fee-for-service claim needs a primary care provider to count
                as a primary care visit.

            needs:
              lists: [any_setting_assessment, any_setting_biller, behavioral_setting_assessment,
                behavioral_setting_biller, depression_screen_not_done, health_center_assessment, health_center_biller,
                health_center_revenue, known_depression, positive_depression_screen, primary_care_provider,
                primary_care_therapy]
              required_inputs: [medical_claims]
              supporting_inputs: [billing_provider_types, providers]

            sources:
              - >-
                Colorado's Behavioral Health Incentive Program specification, SFY 2023-24, section 6, indicator 4, part
                2
            rulings:
              - >-
                The manual says both "over 11" and "exclude under 11". The second is followed, so a member counts from
                their 11th birthday, by the date of the screen.
              - A member counts once, on their first positive screen while old enough.
              - Follow-up runs its whole length even from the window's last day, and may be on the screen's own claim.
              - G9717 or G8433 at any time in the period removes the member.
              - A move from one entity to another is no gap in enrollment.
              - >-
                Who billed is tested on fee-for-service claims only. There, a visit is with a primary care medical
                provider if whoever rendered or billed it has a primary care taxonomy.
              - A health center's revenue code pairs with a procedure of the same claim and day.
              - The printed code H003190833 is read as H0031 and 90833.
