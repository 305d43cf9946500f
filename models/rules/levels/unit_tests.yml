unit_tests:
  - name: a_level_is_reached_when_every_measure_meets_it_and_only_the_highest_is_paid
    model: level_results
    given:
      - input: ref('level_tests')
        format: csv
        rows: |
          scenario_id,payment_id,tier,measure_id,is_met
          settled,top,1,a,true
          settled,top,2,a,true
          settled,one_falls_short,1,a,true
          settled,one_falls_short,1,b,false
          settled,one_falls_short,2,a,true
          settled,one_falls_short,2,b,true
          settled,top_unknown,1,a,
          settled,top_unknown,2,a,true
    expect:
      format: csv
      rows: |
        payment_id,tier,is_reached,is_paid,is_decisive
        top,1,true,true,true
        top,2,true,false,false
        one_falls_short,1,false,false,true
        one_falls_short,2,true,true,true
        top_unknown,1,,false,true
        top_unknown,2,true,true,true

  - name: an_approval_can_only_lower_a_level
    model: highest_level
    given:
      - input: ref('stakes')
        format: csv
        rows: |
          scenario_id,rule_id,program_id,period_id,entity_id,component_id,payment_id
          settled,levels,p,y,less,c,less
          settled,levels,p,y,more,c,more
          settled,levels,p,y,none,c,none
      - input: ref('level_results')
        format: csv
        rows: |
          scenario_id,payment_id,tier,paid_tier,is_paid,is_decisive,is_reached,needs_approval,amount
          settled,less,1,1,true,true,true,true,100
          settled,more,1,1,true,true,true,true,100
          settled,none,1,1,true,true,true,true,100
      - input: ref('stg_approved_amount')
        format: csv
        rows: |
          program_id,period_id,entity_id,component_id,amount
          p,y,less,c,80
          p,y,more,c,120
    expect:
      format: csv
      rows: |
        payment_id,earned,missing_input
        less,80,
        more,100,
        none,100,no row in approved_amount
