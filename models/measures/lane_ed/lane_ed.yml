models:
  - name: lane_ed_members
    description: One ED visit, and whether its principal diagnosis was low-acuity and non-emergent.
    config:
      meta:
        grain: [window_id, person_id, index_date]
        gives: members
        families:
          lane_ed:
            name: Low-acuity non-emergent ED visits
            denominator: ED visits in the window, of members who are enrolled that day.
            numerator: The visit's principal diagnosis is in the list of low-acuity non-emergent diagnoses.
            exclusions:
              not_enrolled: not enrolled on the day of the visit
              became_stay: the visit became an inpatient stay
            rates:
              lane_ed: {name: Low-acuity non-emergent ED visits, attributed_on: index_date, lower_is_better: true}
            index_event: ED visit [window]

            editions:
              '2017': {excludes_admitted: false}
            options:
              excludes_admitted: Whether a visit that became a stay is excluded.

            needs:
              lists: [ed_visit, lane_diagnosis]
              required_inputs: [facility_diagnoses, medical_claims]
              when:
                excludes_admitted:
                  lists: [inpatient_bill, inpatient_stay]

            sources:
              - >-
                The District of Columbia's primary care (2017) and behavioral health (2019) Quality Enhancement Program
                manuals, component 2
            rulings:
              - Where the hospital and the physician disagree, the hospital's diagnosis decides.
              - The manuals divide by every visit, so as shipped one that became a stay counts too.
              - >-
                The list is Mercer's, and licensed. Only the ten codes that the manual prints are shipped, with the
                successors of R51, M54.5 and R10.9. Targets near 50% assume the whole list, and nearly every practice
                would pass on ten codes. So money on the computed rate is provisional until code_list_entries supplies
                the list lane_diagnosis; accepting the shipped one is not enough.
              - Where no facility claim of a period has a principal diagnosis there is no result, and not a perfect 0%.
              - >-
                This is not a HEDIS measure: it has no hospice or continuous enrollment rule. An ED visit belongs to the
                window and the entity of its first day. There is no follow-up to wait for, so events count through the
                period's last day.
