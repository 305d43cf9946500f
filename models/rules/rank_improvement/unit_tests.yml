unit_tests:
  - name: a_gain_pays_only_where_the_component_earned_nothing
    model: improvement_parts
    given:
      - input: ref('stakes')
        format: csv
        rows: |
          scenario_id,program_id,period_id,entity_id,payment_id
          settled,p,y,ten_points,ten_points
          settled,p,y,nearly_ten,nearly_ten
          settled,p,y,earns_its_own,earns_its_own
      - input: ref('previous_ranks')
        format: csv
        rows: |
          payment_id,ranked_component_id,previous_percentile,threshold,payout
          ten_points,quality,30,10,0.5
          nearly_ten,quality,30,10,0.5
          earns_its_own,quality,30,10,0.5
      - input: ref('ranks')
        format: csv
        rows: |
          scenario_id,program_id,period_id,entity_id,component_id,average_percentile
          settled,p,y,ten_points,quality,40
          settled,p,y,nearly_ten,quality,39.999
          settled,p,y,earns_its_own,quality,55
      - input: ref('rank_tiers')
        format: csv
        rows: |
          scenario_id,program_id,period_id,entity_id,component_id,pmpm,lowest_pmpm
          settled,p,y,ten_points,quality,0,0.92
          settled,p,y,nearly_ten,quality,0,0.92
          settled,p,y,earns_its_own,quality,0.92,0.92
      - {input: ref('network_bands'), rows: []}
    expect:
      format: csv
      rows: |
        payment_id,is_earned,offered_pmpm
        ten_points,true,0.46
        nearly_ten,false,0.46
        earns_its_own,false,0.46
