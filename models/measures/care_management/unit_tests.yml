unit_tests:
  - name: only_a_real_encounter_while_enrolled_engages
    model: care_management_members
    given:
      - input: ref('windows')
        rows:
          - {window_id: w, period_key: p, family_id: pbcm, event_start: 2023-01-01, event_end: 2023-12-31,
            program_id: x, modes: in_person telephone, purposes: assessment care_plan}
      - input: ref('stg_care_management_encounter')
        format: csv
        rows: |
          person_id,care_program,encounter_date,mode,purpose,member_reached
          engaged,pbcm,2022-12-31,in_person,assessment,true
          engaged,icmp,2023-02-01,in_person,assessment,true
          engaged,pbcm,2023-12-31,telephone,care_plan,
          only_tried,pbcm,2023-01-01,telephone,assessment,false
          only_tried,pbcm,2023-02-01,mail,assessment,true
          only_tried,pbcm,2023-03-01,in_person,outreach,true
          only_tried,pbcm,2024-01-01,in_person,assessment,true
          not_yet_enrolled,pbcm,2023-03-01,in_person,assessment,true
      - input: ref('program_members')
        format: csv
        rows: |
          program_id,person_id
          x,engaged
          x,only_tried
          x,not_yet_enrolled
      - input: ref('enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          engaged,2022-01-01,2023-12-31
          only_tried,2023-01-01,2024-12-31
          not_yet_enrolled,2023-03-02,2023-12-31
    expect:
      format: csv
      rows: |
        person_id,measure_id,exclusion_reason,evidence_date
        engaged,pbcm_engagement,,2023-12-31
        only_tried,pbcm_engagement,,
        not_yet_enrolled,pbcm_engagement,not_enrolled,
