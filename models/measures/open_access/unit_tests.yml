unit_tests:
  - name: open_access_must_begin_in_the_window_and_last
    model: open_access_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: open_access, event_start: 2023-01-01, event_end: 2023-12-31,
            program_id: x, period_id: cy, new_sites_only: true}
      - input: ref('stg_site_access')
        format: csv
        rows: |
          program_id,period_id,site_id,has_open_access,open_access_date
          x,cy,day_before,true,2022-12-31
          x,cy,first_day,true,2023-01-01
          x,cy,last_day,true,2023-12-31
          x,cy,day_after,true,2024-01-01
          x,cy,stopped,false,2023-06-01
    expect:
      format: csv
      rows: |
        person_id,exclusion_reason,is_met
        day_before,open_before_period,true
        first_day,,true
        last_day,,true
        day_after,,false
        stopped,,false
