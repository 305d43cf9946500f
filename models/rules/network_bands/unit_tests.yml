unit_tests:
  - name: a_rate_must_strictly_beat_an_edge
    model: band_edges
    given:
      - input: ref('results')
        format: csv
        rows: |
          scoring_method,program_id,period_id,entity_id,measure_id,direction,rate_decimals,network_numerator,network_denominator,qualifies,rate
          band,p,y,on_the_edge,m,-1,4,6562,10000,true,0.6480
          band,p,y,under_it,m,-1,4,6562,10000,true,0.6479
          band,p,y,too_few,m,-1,4,6562,10000,false,0.1000
      - input: ref('settled_results')
        format: csv
        rows: |
          program_id,period_id,entity_id,measure_id
          p,y,on_the_edge,m
          p,y,under_it,m
          p,y,too_few,m
      - input: ref('stg_bands')
        format: csv
        rows: |
          program_id,measure_id,network_share,pmpm
          p,m,0.9875,0.12
    expect:
      format: csv
      rows: |
        entity_id,edge,is_reached
        on_the_edge,0.648,false
        under_it,0.648,true
        too_few,0.648,false
