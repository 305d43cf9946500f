models:
  - name: readmission_30_members
    description: One acute admission, and the latest qualifying discharge, if any, that makes it a readmission.
    config:
      meta:
        grain: [window_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          readmission_30:
            name: All-cause readmissions within 30 days
            denominator: Acute admissions in the window, of members who are enrolled that day.
            numerator: >-
              The admission is a separate stay that begins [first_readmission_day] to [last_readmission_day] days after
              a qualifying acute discharge, for any cause.
            exclusions:
              not_enrolled: not enrolled on the day of admission
            rates:
              readmission_30:
                name: All-cause readmissions within 30 days
                attributed_on: index_date
                lower_is_better: true
            index_event: acute admission [window]

            editions:
              '2017': {first_readmission_day: 0, last_readmission_day: 30}
            options:
              first_readmission_day: The first day of a readmission. The discharge is on day 0.
              last_readmission_day: The last day of a readmission.

            needs:
              lists: [inpatient_bill, inpatient_stay, nonacute_stay, transferred_or_died]
              required_inputs: [medical_claims]
              supporting_inputs: [discharge_statuses]

            sources:
              - >-
                The District of Columbia's primary care (2017) and behavioral health (2019) Quality Enhancement Program
                manuals, component 4
              - The UB-04 discharge status codes
            rulings:
              - >-
                The rate divides by all acute admissions, and is not HEDIS Plan All-Cause Readmissions. A row is an
                admission, and its evidence is the discharge that it followed.
              - >-
                That discharge may be from before the window, or from the member's time with another entity. Each
                admission counts at most once.
              - >-
                A discharge qualifies unless its status is in the list transferred_or_died: to a hospital (02, 05), a
                federal facility (43), a critical access hospital (66) or rehabilitation (62), their planned-readmission
                forms (82, 85, 88, 94, 90), or death (20, 40 to 42). One to a long-term care or psychiatric hospital
                (63, 65, 91, 93) qualifies; replace the list to change that.
              - >-
                Status alone says what was a transfer. An admission on the day of a discharge home, or of one with no
                status, is a readmission. So is the receiving stay of a transfer, if some earlier discharge in those
                days qualifies.
              - Interim bills are one stay, and never readmit each other.
              - >-
                This is not a HEDIS measure: it has no hospice or continuous enrollment rule. An admission belongs to
                the window and the entity of its first day. There is no follow-up to wait for, so events count through
                the period's last day.
