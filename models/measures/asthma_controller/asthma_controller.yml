models:
  - name: asthma_controller_members
    description: >-
      One member with moderate or severe persistent asthma in the baseline, who needs a controller in every month.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          asthma_controller:
            name: An asthma controller in every month
            denominator: >-
              Members with an encounter for moderate or severe persistent asthma in the baseline, who are enrolled on
              every day of the period.
            numerator: A controller fill in every calendar month of the window in which the member was enrolled.
            rates:
              monthly_asthma_controller: {name: An asthma controller in every month, attributed_on: period_end}
            exclusions:
              not_active: not enrolled on every day of the period
              no_diagnosis_in_period: no encounter for persistent asthma in the period itself
            index_event: diagnosis of persistent asthma in the baseline
            editions:
              '2018': {active_in_baseline: false, needs_diagnosis_in_period: true, counts_days_supply: false,
                days_per_month: 30}
            options:
              active_in_baseline: >-
                Whether the baseline period's own rate asks for enrollment on every day of it. Otherwise any day will
                do.
              needs_diagnosis_in_period: Whether a member needs the diagnosis again in the period.
              counts_days_supply: >-
                Whether a long supply covers later months too. Otherwise a fill covers only its own month.
              days_per_month: The days of supply that cover one month, where supply counts.
            needs:
              lists: [monthly_asthma_controller, persistent_asthma]
              required_inputs: [baseline_claims, drug_fills, medical_claims]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM6
            rulings:
              - This is Puerto Rico's own definition, and not HEDIS.
              - The cohort is fixed in the period's baseline, from claims as they stood on the baseline's run-out date.
              - J45.4 and J45.5 are read as prefixes. A diagnosis on a laboratory's claim is no encounter.
              - The manual promises the NDCs of controllers and prints none, so a starter list stands in.
              - >-
                A baseline of a year needs up to twelve monthly fills where a quarter needs three, which favors the
                plan. A baseline window of one quarter evens that out.
