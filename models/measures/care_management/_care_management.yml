models:
  - name: care_management_members
    description: One member whom a care management program contacted, or tried to, in a window.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          pbcm:
            name: Members engaged in practice-based care management
            rates:
              pbcm_engagement: {name: Members engaged in practice-based care management, attributed_on: index_date}
            index_event: contact by practice-based care management [window]
            editions:
              '2017': {modes: in_person telephone, purposes: assessment care_plan}
            needs:
              required_inputs: [pbcm_encounters]
              supporting_inputs: [care_programs]
          icmp:
            name: Members engaged in integrated care management
            rates:
              icmp_engagement: {name: Members engaged in integrated care management, attributed_on: index_date}
            index_event: contact by integrated care management [window]
            editions:
              '2017': {modes: in_person telephone, purposes: assessment care_plan}
            needs:
              required_inputs: [icmp_encounters]
              supporting_inputs: [care_programs]
