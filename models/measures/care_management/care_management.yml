models:
  - name: care_management_members
    description: One member whom a care management program contacted, or tried to, in a window.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          pbcm:
            name: Members engaged in practice-based care management
            denominator: Members whom practice-based care management contacted, or tried to, in the window.
            numerator: >-
              One encounter that reached the member on a day when they were enrolled, in an accepted mode ([modes]) and
              for an accepted purpose ([purposes]).
            exclusions: &exclusions
              not_enrolled: not enrolled on the day of any contact
            rates:
              pbcm_engagement: {name: Members engaged in practice-based care management, attributed_on: index_date}
            index_event: contact by practice-based care management [window]

            editions:
              '2017': {modes: in_person telephone, purposes: assessment care_plan}
            option_limits: &option_limits
              modes: {some_of: [in_person, telephone, video, message, mail]}
              purposes: {some_of: [assessment, care_plan, outreach, other]}
            options: &options
              modes: >-
                The modes of contact that engage, from in_person, telephone, video, message and mail, separated by
                spaces.
              purposes: The purposes that engage, from assessment, care_plan, outreach and other, separated by spaces.

            needs:
              required_inputs: [pbcm_encounters]
              supporting_inputs: [care_programs]

            sources:
              - >-
                Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 4,
                target A
            rulings: &rulings
              - One encounter in the window engages a member. They count once in each care management program.
              - >-
                A member belongs to the entity that they had on the day of the engaging encounter, or else of their
                first contact while enrolled.

          icmp:
            name: Members engaged in integrated care management
            denominator: Members whom integrated care management contacted, or tried to, in the window.
            numerator: >-
              One encounter that reached the member on a day when they were enrolled, in an accepted mode ([modes]) and
              for an accepted purpose ([purposes]).
            exclusions: *exclusions
            rates:
              icmp_engagement: {name: Members engaged in integrated care management, attributed_on: index_date}
            index_event: contact by integrated care management [window]

            editions:
              '2017': {modes: in_person telephone, purposes: assessment care_plan}
            option_limits: *option_limits
            options: *options

            needs:
              required_inputs: [icmp_encounters]
              supporting_inputs: [care_programs]

            sources:
              - >-
                Massachusetts' behavioral health performance incentives, Appendix G, Contract Year Six A, incentive 4,
                target B
            rulings: *rulings
