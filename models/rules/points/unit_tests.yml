unit_tests:
  - name: compliance_releases_the_step_that_it_reaches
    model: points
    given:
      - input: ref('stakes')
        format: csv
        rows: |
          scenario_id,rule_id,program_id,payment_id,scale_id,potential
          settled,points,p,seventy,release,1000
          settled,points,p,just_under,release,1000
          settled,points,p,small_left_out,release,1000
      - input: ref('point_scores')
        format: csv
        rows: |
          scenario_id,payment_id,points,points_possible
          settled,seventy,7,10
          settled,just_under,6.99,10
          settled,small_left_out,2,2
          settled,small_left_out,,
      - input: ref('scale_steps')
        format: csv
        rows: |
          program_id,scale_id,previous_value,from_value,next_value,step_result
          p,release,,0.70,0.90,0.50
          p,release,0.70,0.90,,1
      - {input: ref('checklist_results'), rows: []}
    expect:
      format: csv
      rows: |
        payment_id,earned
        seventy,500
        just_under,0
        small_left_out,1000
