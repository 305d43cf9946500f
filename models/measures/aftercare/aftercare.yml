models:
  - name: aftercare_members
    description: >-
      One psychiatric discharge, with its first complete plan of aftercare; or one plan that matches no discharge.
    config:
      meta:
        grain: [window_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          aftercare:
            name: Aftercare arranged before a psychiatric discharge
            denominator: Discharges in the window from a psychiatric hospital stay.
            numerator: >-
              A plan, made by the day of discharge, that records the member's or family's agreement, the service, the
              provider, and the date and time of the first appointment.
            exclusions:
              still_inpatient: the last bill is an interim one, so the stay has not ended
              died: the stay ended in death
              transferred: the episode went on in another stay, whose discharge counts instead
              no_matching_stay: the plan matches no discharge on claims
            rates:
              aftercare_arranged:
                name: Aftercare arranged before a psychiatric discharge
                attributed_on: index_date
                reveals_substance_use: true
            index_event: psychiatric discharge [window]

            editions:
              '2017': {psychiatric_only: true, excludes_deaths: true, excludes_transfers: true, match_days: 1}
            options:
              psychiatric_only: Whether only psychiatric hospital stays count, and not all behavioral 24-hour care.
              excludes_deaths: Whether a stay that ends in death is excluded.
              excludes_transfers: Whether a stay that goes on by transfer is excluded.
              match_days: The most days between the discharge date that a plan states and the one on claims.

            needs:
              lists: [alcohol_disorder, behavioral_per_diem, behavioral_residential_stay, inpatient_bill,
                inpatient_stay, mental_health_diagnosis, mental_illness, nonacute_stay, opioid_disorder,
                other_drug_disorder, residential_treatment, self_harm, substance_use]
              required_inputs: [aftercare_plans, medical_claims]
              supporting_inputs: [discharge_statuses]

            sources:
              - >-
                Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 2,
                M4
            rulings:
              - >-
                Discharges are taken from claims, with no test of age or enrollment. The stratum is the discharging
                facility.
              - Every psychiatric hospital stay counts, acute or subacute, whatever its diagnosis.
              - >-
                A discharge with no plan is missed. A plan belongs to the nearest discharge within [match_days] days of
                the date that it states, even one outside the window, and to the later of two that are as near.
              - >-
                One record must hold every part, with an appointment on the day of discharge or later. The contractor's
                system and the provider's chart both serve.
              - >-
                A transfer, or a medical bed between two behavioral ones, continues the episode, and only the last
                discharge counts. A transfer is an admission to the same level of care by the next day, unless the
                status says that the member went home and the next bill does not say that they came from a facility.
