unit_tests:
  - name: a_rate_earns_in_proportion_between_its_two_ends
    model: sliding_scale
    given:
      - input: ref('results')
        format: csv
        rows: |
          scenario_id,rule_id,payment_id,potential,qualifies,direction,rate,starts_at,full_at
          settled,sliding_scale,at_the_start,1000,true,1,0.50,0.50,0.90
          settled,sliding_scale,a_quarter,1000,true,1,0.60,0.50,0.90
          settled,sliding_scale,past_the_end,1000,true,1,0.95,0.50,0.90
          settled,sliding_scale,lower_is_better,1000,true,-1,0.15,0.20,0.10
          settled,sliding_scale,one_of_two_is_small,1000,true,1,0.90,0.50,0.90
          settled,sliding_scale,one_of_two_is_small,1000,false,1,0.00,0.50,0.90
          settled,sliding_scale,too_small,1000,false,1,1.00,0.50,0.90
    expect:
      format: csv
      rows: |
        payment_id,earned,not_eligible
        at_the_start,0,
        a_quarter,250,
        past_the_end,1000,
        lower_is_better,500,
        one_of_two_is_small,1000,
        too_small,,no measure has a large enough denominator
