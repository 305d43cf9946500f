models:
  - name: counseling_members
    data_tests:
      - grain: {arguments: {columns: [window_id, person_id]}}
    config:
      meta:
        gives: members
        families:
          counseling:
            name: Preventive counseling
            denominator: Members aged [min_age] or older.
            numerator: A counseling visit in the year.
            exclusions: {declined: declined care}
            rates:
              counseling: {name: Preventive counseling, attributed_on: period_end}
            editions:
              standard: {min_age: 18}
            options: {min_age: The youngest age.}
            needs: {lists: [counseling_visit], required_inputs: [medical_claims]}
