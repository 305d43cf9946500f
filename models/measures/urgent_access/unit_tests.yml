unit_tests:
  - name: a_wait_of_2_days_is_timely_and_silence_is_a_miss
    model: urgent_access_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: urgent_access, event_start: 2023-01-01, event_end: 2023-12-31,
            program_id: x, period_id: cy, under_days: 3, counts_silent_clinics: true}
      - input: ref('stg_site_access')
        format: csv
        rows: |
          program_id,period_id,site_id,is_clinic,days_to_urgent_appointment
          x,cy,two_days,,2
          x,cy,three_days,true,3
          x,cy,silent,true,
          x,cy,solo_office,false,5
          x,earlier,other_period,true,0
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met
        two_days,,true
        three_days,,false
        silent,,false
        solo_office,not_a_clinic,false
