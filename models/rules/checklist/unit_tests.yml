unit_tests:
  - name: only_a_complete_checklist_earns
    model: checklist
    given:
      - input: ref('stakes')
        format: csv
        rows: |
          rule_id,program_id,period_id,entity_id,component_id,payment_id,potential
          checklist,p,y,a,emr,done,100
          checklist,p,y,b,emr,not_done,100
          checklist,p,y,c,emr,unknown,100
      - input: ref('checklist_results')
        format: csv
        rows: |
          program_id,period_id,entity_id,checklist_id,is_complete
          p,y,a,emr,true
          p,y,b,emr,false
          p,y,c,emr,
    expect:
      format: csv
      rows: |
        payment_id,earned,missing_input
        done,100,
        not_done,0,
        unknown,0,no rows in attestation
