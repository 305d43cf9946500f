models:
  - name: access_members
    description: One outpatient site in one access measure.
    config:
      meta:
        grain: [window_id, measure_id, entity_id, person_id]
        gives: members
        families:
          urgent_access:
            name: Clinics with a timely urgent appointment
            rates:
              urgent_access: {name: Clinics with a timely urgent appointment, attributed_on: stated}
            editions:
              '2017': {under_days: 3, counts_silent_clinics: true}
            needs:
              required_inputs: [urgent_access_answers]
          open_access:
            name: Sites with open access
            rates:
              open_access: {name: Sites with open access, attributed_on: stated}
            editions:
              '2017': {new_sites_only: true}
            needs:
              required_inputs: [open_access_answers]
