models:
  - name: urgent_access_members
    description: One outpatient site of one entity, and whether it has an urgent appointment soon enough.
    config:
      meta:
        grain: [window_id, entity_id, person_id]
        gives: members
        families:
          urgent_access:
            name: Clinics with a timely urgent appointment
            denominator: The outpatient clinics of the entity's network.
            numerator: The clinic reports a wait of fewer than [under_days] days for its next urgent appointment.
            exclusions:
              not_a_clinic: the site is not an outpatient clinic
              did_not_report: the clinic reported no wait
            rates:
              urgent_access: {name: Clinics with a timely urgent appointment, attributed_on: stated}

            editions:
              '2017': {under_days: 3, counts_silent_clinics: true}
            options:
              under_days: The wait must be shorter than this many days.
              counts_silent_clinics: Whether a clinic that did not report stays in the denominator, as a miss.

            needs:
              required_inputs: [urgent_access_answers]

            sources:
              - Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 8
            rulings:
              - >-
                "Less than 3 days" is a wait of 0 to 2 days.
              - As shipped, a clinic that did not report stays in the denominator.
              - A row is a site, whose id stands in person_id. A site that serves two entities counts for each.
