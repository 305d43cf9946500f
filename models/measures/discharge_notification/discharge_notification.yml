models:
  - name: discharge_notification_members
    description: >-
      One psychiatric discharge, with its first notice to primary care; or one notice that matches no discharge.
    config:
      meta:
        grain: [window_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          discharge_notification:
            name: Primary care notified of a psychiatric discharge
            denominator: Discharges in the window from a psychiatric hospital stay.
            numerator: >-
              The facility reports that it told the member's primary care clinician, from the admission through day
              [notice_days] after the discharge.
            exclusions:
              still_inpatient: the last bill is an interim one, so the stay has not ended
              died: the stay ended in death
              transferred: the episode went on in another stay, whose discharge counts instead
              no_matching_stay: the notice matches no discharge on claims
            rates:
              discharge_notification:
                name: Primary care notified of a psychiatric discharge
                attributed_on: index_date
                reveals_substance_use: true
            index_event: psychiatric discharge [window]

            editions:
              '2017': {psychiatric_only: true, excludes_deaths: false, excludes_transfers: true, match_days: 1,
                notice_days: 1}
            options:
              psychiatric_only: Whether only psychiatric hospital stays count, and not all behavioral 24-hour care.
              excludes_deaths: Whether a stay that ends in death is excluded.
              excludes_transfers: Whether a stay that goes on by transfer is excluded.
              match_days: The most days between the discharge date that a notice states and the one on claims.
              notice_days: The last day for the notice. The discharge is on day 0.

            needs:
              lists: [alcohol_disorder, behavioral_per_diem, behavioral_residential_stay, inpatient_bill,
                inpatient_stay, mental_health_diagnosis, mental_illness, nonacute_stay, opioid_disorder,
                other_drug_disorder, residential_treatment, self_harm, substance_use]
              required_inputs: [discharge_notices, medical_claims]
              supporting_inputs: [discharge_statuses]

            sources:
              - Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 7
            rulings:
              - >-
                Discharges are taken from claims, with no test of age or enrollment. The stratum is the discharging
                facility.
              - >-
                Every psychiatric hospital stay counts, acute or subacute, whatever its diagnosis. As shipped, one that
                ends in death counts too.
              - >-
                The manual says "upon discharge", and gives no number of days. It is read as running from the admission
                through day [notice_days].
              - >-
                A discharge with no notice is missed. A notice belongs to the nearest discharge within [match_days] days
                of the date that it states, even one outside the window, and to the later of two that are as near.
              - >-
                A transfer, or a medical bed between two behavioral ones, continues the episode, and only the last
                discharge counts. A transfer is an admission to the same level of care by the next day, unless the
                status says that the member went home and the next bill does not say that they came from a facility.
