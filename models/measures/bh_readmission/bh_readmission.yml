models:
  - name: bh_readmission_members
    description: >-
      One discharge from behavioral 24-hour care, with its first readmission to the same or an equivalent level of care.
    config:
      meta:
        grain: [window_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          bh_readmission:
            name: Readmission to behavioral 24-hour care
            denominator: Discharges in the window from 24-hour care for mental health or substance use.
            numerator: >-
              An admission to the same or an equivalent level of care on days 0 to [readmission_days] after the
              discharge.
            exclusions:
              still_inpatient: the last bill is an interim one, so the stay has not ended
              died: the stay ended in death
              transferred: the episode went on in another stay, whose discharge counts instead
            rates:
              bh_readmission_90:
                name: Readmission to behavioral 24-hour care within 90 days
                attributed_on: index_date
                lower_is_better: true
                reveals_substance_use: true
            index_event: discharge from behavioral 24-hour care [window]

            editions:
              '2017': {psychiatric_only: false, excludes_deaths: false, excludes_transfers: true, readmission_days: 90,
                same_setting: true, same_condition: false}
            options:
              psychiatric_only: Whether only psychiatric hospital stays count, and not all behavioral 24-hour care.
              excludes_deaths: Whether a stay that ends in death is excluded.
              excludes_transfers: Whether a stay that goes on by transfer is excluded.
              readmission_days: The last day of a readmission. The discharge is on day 0.
              same_setting: >-
                Whether a readmission must be to a hospital after a hospital stay, and residential after a residential
                one.
              same_condition: Whether both stays must be for mental health, or both for substance use.

            needs:
              lists: [alcohol_disorder, behavioral_per_diem, behavioral_residential_stay, inpatient_bill,
                inpatient_stay, mental_health_diagnosis, mental_illness, nonacute_stay, opioid_disorder,
                other_drug_disorder, residential_treatment, self_harm, substance_use]
              required_inputs: [medical_claims]
              supporting_inputs: [discharge_statuses, readmission_run_out]

            sources:
              - >-
                Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 2,
                M3
            rulings:
              - >-
                Discharges are taken from claims, with no test of age or enrollment. The stratum is the discharging
                facility.
              - >-
                A 24-hour level of care is a psychiatric, substance use or residential stay, or an unbroken run of days
                billed by residential or detoxification code. A nursing home and intensive care are not.
              - Hospital care is equivalent to hospital care, and residential to residential, for either condition.
              - Readmissions are sought past the period's end. A payment is provisional until claims reach that far.
              - >-
                A transfer, or a medical bed between two behavioral ones, continues the episode, and only the last
                discharge counts. A transfer is an admission to the same level of care by the next day, unless the
                status says that the member went home and the next bill does not say that they came from a facility.
