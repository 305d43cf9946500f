unit_tests:
  - name: equalling_a_target_meets_it_in_either_direction
    model: target_scores
    given:
      - input: ref('results')
        format: csv
        rows: |
          scoring_method,program_id,period_id,entity_id,measure_id,is_known,qualifies,direction,numerator,denominator,rounded_rate
          target,p,y,equal,m,true,true,1,50,100,
          target,p,y,one_short,m,true,true,1,499,1000,
          target,p,y,rounds_up_to_it,m,true,true,1,499,1000,0.50
          target,p,y,low_and_equal,m,true,true,-1,50,100,
          target,p,y,low_and_over,m,true,true,-1,501,1000,
          target,p,y,too_few,m,true,false,1,2,2,
      - input: ref('measure_targets')
        format: csv
        rows: |
          program_id,period_id,entity_id,measure_id,target
          p,y,equal,m,0.50
          p,y,one_short,m,0.50
          p,y,rounds_up_to_it,m,0.50
          p,y,low_and_equal,m,0.50
          p,y,low_and_over,m,0.50
          p,y,too_few,m,0.50
    expect:
      format: csv
      rows: |
        entity_id,is_met
        equal,true
        one_short,false
        rounds_up_to_it,true
        low_and_equal,true
        low_and_over,false
        too_few,false

  - name: a_target_closes_a_share_of_the_gap_unless_it_is_stated
    model: measure_targets
    given:
      - input: ref('settled_results')
        format: csv
        rows: |
          scoring_method,is_paid,program_id,period_id,entity_id,measure_id,direction,lower_is_better,stated_baseline,stated_target
          target,true,p,y,low,m,1,false,0.40,
          target,true,p,y,best,m,1,false,0.60,
          target,true,p,y,stated,m,1,false,0.40,0.55
      - {input: ref('stated_targets'), rows: []}
      - input: ref('stg_goals')
        format: csv
        rows: |
          program_id,period_id,measure_id,top_performer_uplift,gap_share
          p,y,m,0.10,0.10
    expect:
      format: csv
      rows: |
        entity_id,goal,target
        low,0.66,0.426
        best,0.66,0.606
        stated,0.66,0.55

  - name: one_missed_target_forfeits_the_whole
    model: all_targets
    given:
      - input: ref('target_scores')
        format: csv
        rows: |
          rule_id,payment_id,potential,qualifies,is_met
          all_targets,both,100,true,true
          all_targets,both,100,true,true
          all_targets,one,100,true,true
          all_targets,one,100,true,false
    expect:
      format: csv
      rows: |
        payment_id,earned
        both,100
        one,0

  - name: a_measure_with_too_few_members_takes_no_part
    model: per_measure
    given:
      - input: ref('target_scores')
        format: csv
        rows: |
          rule_id,payment_id,potential,qualifies,is_met
          per_measure,half,90,true,true
          per_measure,half,90,true,false
          per_measure,half,90,false,false
          per_measure,none,90,false,false
    expect:
      format: csv
      rows: |
        payment_id,earned,not_eligible
        half,45,
        none,0,no measure has a large enough denominator
