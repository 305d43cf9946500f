models:
  - name: depression_screening_members
    description: One member with an outpatient visit, and their first depression screen.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          depression_screening:
            name: Depression screening
            denominator: >-
              Members with an office, clinic, home or preventive visit in the window, while enrolled and aged [min_age]
              or more.
            numerator: A depression screen in the window, with any result, at age [min_age] or more.
            exclusions:
              age: outside the measure's ages
              enrollment_gap: not enrolled on the day of any visit at which they were old enough
              known_depression_or_bipolar: already diagnosed with depression or bipolar disorder
              screen_not_done_for_documented_reason: a screen was not done, for a documented reason
            rates:
              depression_screening: {name: Depression screening, attributed_on: period_end}
            index_event: outpatient visit [window]

            editions:
              '2024': {min_age: 11, applies_exclusions: true}
            options:
              min_age: The youngest age on the day of the visit, and of the screen.
              applies_exclusions: Whether a known diagnosis, or a documented reason for not screening, excludes.

            needs:
              lists: [depression_screen, depression_screen_not_done, ed_visit, inpatient_stay, known_depression,
                outpatient_visit]
              required_inputs: [medical_claims]

            sources:
              - >-
                Colorado's Behavioral Health Incentive Program specification, SFY 2023-24, section 6, indicator 4, part
                1
            rulings:
              - >-
                The manual says both "over 11" and "exclude under 11". The second is followed, so a member counts from
                their 11th birthday, by the date of the visit or screen.
              - >-
                Visits and screens count through the period's last day. The manual's June 1 limits only the positive
                screens of part 2.
              - G8432, a screen that is not documented, counts as screened, as printed.
              - G9717 or G8433 at any time in the period removes the member.
              - A screen counts only if it is on a claim or an encounter. It need not be on the day of the visit.
