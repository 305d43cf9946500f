models:
  - name: physician_follow_up_members
    description: >-
      One discharge from an acute stay for major depression, with the first outpatient visit to a physician after it.
    config:
      meta:
        grain: [window_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          physician_follow_up:
            name: Physician visit within 30 days of a stay for major depression
            denominator: >-
              Discharges in the window from acute psychiatric stays with a principal diagnosis of major depression.
            numerator: >-
              An outpatient visit with any physician on days [first_follow_up_day] to [follow_up_days] after the
              discharge, even past the period's end.
            rates:
              physician_follow_up_30: {name: Physician visit within 30 days of a stay for major depression,
                attributed_on: index_date}
            exclusions:
              not_active: not enrolled on every day of the period
              transferred: admitted again on the day of discharge or the next
            index_event: discharge from a stay for major depression [window]
            editions:
              default: {active_only: false}
              '2018': {active_in_baseline: false, first_follow_up_day: 1, follow_up_days: 30, excludes_transfers: false}
            options:
              active_only: Whether a discharge counts only for a member enrolled on every day of the period.
              active_in_baseline: The same, for the baseline period.
              first_follow_up_day: The first day on which a visit counts. The day of discharge is day 0.
              follow_up_days: The last day on which it counts.
              excludes_transfers: Whether a discharge that is a transfer to another stay is left out.
            needs:
              lists: [any_physician, depression_discharge, ed_visit, inpatient_bill, inpatient_stay, nonacute_place,
                nonacute_stay, outpatient_visit, residential_treatment, visit_any_setting]
              required_inputs: [medical_claims, providers]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VI, PM7
            rulings:
              - This is Puerto Rico's own definition, and not HEDIS.
              - >-
                The manual's denominator is every discharge, so its edition takes members who are not active, and
                transfers.
              - Hospital rounds, and care in a facility's bed, are no outpatient visit.
