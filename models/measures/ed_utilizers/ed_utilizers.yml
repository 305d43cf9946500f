models:
  - name: ed_utilizers
    description: One member who used the ER often in the baseline, with their level, in one window.
    config: {meta: {grain: [window_id, person_id], gives: high_users}}

  - name: ed_utilizers_members
    description: >-
      One ER utilizer in the denominator of a rate of visits per member, or one of their visits in its numerator.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, stratum]
        gives: members
        families:
          ed_utilizers:
            name: Visits of frequent ER users
            rates:
              severe_utilizer_ambulatory_visits:
                name: Ambulatory visits per severe ER utilizer
                denominator: >-
                  Members with [severe_visits] or more ER visits in the baseline, who are enrolled on every day of the
                  period.
                numerator: Their days in the window with an office, clinic, home or therapy visit.
                attributed_on: period_end
                counts_events: true
              frequent_utilizer_ed_visits:
                name: ER visits per moderate or severe ER utilizer
                denominator: >-
                  Members with [moderate_visits] or more ER visits in the baseline, who are enrolled on every day of the
                  period.
                numerator: Their ER visits in the window.
                attributed_on: period_end
                lower_is_better: true
                counts_events: true
            exclusions:
              too_few_ed_visits: too few ER visits in the baseline for this rate
              not_active: not enrolled on every day of the period
            index_event: frequent ER use in the baseline
            editions:
              '2018': {active_in_baseline: false, mild_visits: 3, moderate_visits: 7, severe_visits: 12,
                counts_admitted_ed_visits: true}
            options:
              active_in_baseline: >-
                Whether the baseline period's own rate asks for enrollment on every day of it. Otherwise any day will
                do.
              mild_visits: The fewest ER visits in the baseline that make a mild utilizer.
              moderate_visits: The fewest that make a moderate one.
              severe_visits: The fewest that make a severe one.
              counts_admitted_ed_visits: >-
                Whether an ER visit that became a stay counts, in the baseline and in the period.
            needs:
              lists: [acute_inpatient_visit, behavioral_outpatient, ed_visit, nonacute_place, outpatient_visit,
                residential_treatment, visit_any_setting]
              required_inputs: [baseline_claims, medical_claims]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VIII
            rulings:
              - >-
                Members are graded once, on the baseline's claims as they stood on its run-out date, and followed from
                there.
              - >-
                An ER visit counts whatever its cause. Any visit billed from the ED is one, so behavioral health is
                included.
              - >-
                The rate is the period's events per member, not annualized, and a reported result is read the same way.
                Each member is a row in the denominator, and each event a row in the numerator alone, with the stratum
                event.
