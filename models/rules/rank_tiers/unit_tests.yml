unit_tests:
  - name: an_average_rank_rounds_down_to_its_tier
    model: rank_tiers
    given:
      - input: ref('stakes')
        format: csv
        rows: |
          scenario_id,rule_id,program_id,period_id,entity_id,component_id,payment_id
          settled,rank_tiers,p,y,just_under,quality,just_under
          settled,rank_tiers,p,y,on_the_tier,quality,on_the_tier
          settled,rank_tiers,p,y,top,quality,top
      - input: ref('ranks')
        format: csv
        rows: |
          scenario_id,program_id,period_id,entity_id,component_id,average_percentile
          settled,p,y,just_under,quality,54.999
          settled,p,y,on_the_tier,quality,55
          settled,p,y,top,quality,100
      - input: ref('scale_steps')
        format: csv
        rows: |
          program_id,scale_id,from_value,next_value,step_result
          p,quality,55,60,0.92
          p,quality,60,,1.01
    expect:
      format: csv
      rows: |
        payment_id,pmpm,top_pmpm
        just_under,0,1.01
        on_the_tier,0.92,1.01
        top,1.01,1.01
