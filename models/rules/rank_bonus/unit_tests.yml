unit_tests:
  - name: each_point_above_the_threshold_pays_once_the_overall_rank_is_reached
    model: rank_bonus
    given:
      - input: ref('stakes')
        format: csv
        rows: |
          scenario_id,rule_id,program_id,period_id,entity_id,payment_id,member_months
          settled,rank_bonus,p,y,at_the_threshold,at_the_threshold,100
          settled,rank_bonus,p,y,at_the_minimum,at_the_minimum,100
          settled,rank_bonus,p,y,under_the_minimum,under_the_minimum,100
      - input: ref('ranked_components')
        format: csv
        rows: |
          payment_id,ranked_component_id,threshold,payout,min_overall_rank
          at_the_threshold,quality,50,0.03,
          at_the_minimum,quality,50,0.03,60
          under_the_minimum,quality,50,0.03,60
      - input: ref('ranks')
        format: csv
        rows: |
          scenario_id,program_id,period_id,entity_id,component_id,ranked_measures,percentile_sum,average_percentile
          settled,p,y,at_the_threshold,quality,2,100,50
          settled,p,y,at_the_minimum,quality,2,120,60
          settled,p,y,under_the_minimum,quality,2,118,59
    # $0.03 × 10 points, and 0.03 × the 0.0000000002 that is added back.
    expect:
      format: csv
      rows: |
        payment_id,potential,overall_percentile,progress
        at_the_threshold,150,,0
        at_the_minimum,150,60,0.3000000000060000
        under_the_minimum,150,59,0
