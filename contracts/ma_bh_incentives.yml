# yaml-language-server: $schema=schema.json
program: ma_bh_incentives
name: Massachusetts Behavioral Health Performance Incentives
source: Appendix G to the state's behavioral health contract, effective Contract Year Six A
appeal_days: 60

claims:
  statuses: [paid, denied, pending]

periods:
  cy2016: {from: 2016-01-01, to: 2016-12-31, paid: false, source: Incentive 11}
  cy2017: {from: 2017-01-01, to: 2017-12-31, paid: false, source: Incentive 11}
  cy6a: {from: 2017-07-01, to: 2017-12-31, source: Methodology}

edition: 2017
each_measure:
  periods: cy6a
  rulings:
    - HEDIS 2017 rules apply, so FUH counts a visit on the day of discharge.
    - IET and FUH take events from July 1 through their usual cut-offs, November 15 and December 1. ADD, AMM, SSD, APM
      and diabetes care use all of 2017.
measures:
  ssd: {source: Incentive 6, window: &all_of_2017 {year_from: 2017-01-01}}
  apm: {source: Incentive 6, window: *all_of_2017}
  apm_glucose:
  apm_cholesterol:
  apm_bmi:
  apm_waist:
  apm_blood_pressure:
  cdc_a1c_test: {source: Incentive 6, window: *all_of_2017}
  cdc_a1c_control:
  cdc_bp_control:
  cdc_eye:
  cdc_nephropathy:
  amm_acute: {source: Incentive 10, window: *all_of_2017}
  amm_continuation:

components:
  incentive_1_m1:
    name: Initiation of alcohol and drug treatment
    source: Incentive 1, M1
    rule: levels
    funding: {fixed: $125000}
    measures: {iet_initiation: {rate_decimals: 2}}
    levels: [{percentile: 75}, {percentile: 50, amount: $87500}]
  incentive_1_m2:
    name: Engagement in alcohol and drug treatment
    source: Incentive 1, M2
    rule: levels
    funding: {fixed: $125000}
    measures: {iet_engagement: {rate_decimals: 2}}
    levels: [{percentile: 75}, {percentile: 50, amount: $87500}]
  incentive_2_m1:
    name: Follow-up within 7 days of a hospitalization
    source: Incentive 2, M1
    rule: levels
    funding: {fixed: $75000}
    measures: {fuh_7: {rate_decimals: 2}}
    levels: [{percentile: 75}, {percentile: 50, amount: $37500}]
  incentive_2_m2:
    name: Follow-up within 30 days of a hospitalization
    source: Incentive 2, M2
    rule: levels
    funding: {fixed: $75000}
    measures: {fuh_30: {rate_decimals: 2}}
    levels: [{percentile: 75}, {percentile: 50, amount: $37500}]
  incentive_2_m3:
    name: Fewer readmissions within 90 days
    source: Incentive 2, M3
    rule: levels
    funding: {fixed: $250000}
    measures: [bh_readmission_90]
    levels: [{relative_change: 1.5%}, {relative_change: 1%, amount: $200000}]
    rulings:
      - The fall from the 2015 rate is relative at both tiers, and uses unrounded rates. Rounded, a 20% baseline would
        earn tier 1 with no change.
      - A readmission is on days 0 to 90, even past the period's end. The payment is provisional until claims reach that
        far.
  incentive_2_m4:
    name: Aftercare arranged before discharge
    source: Incentive 2, M4
    rule: levels
    funding: {fixed: $150000}
    measures: {aftercare_arranged: {rate_decimals: 2}}
    levels: [{threshold: 80%}, {threshold: 50%, amount: $75000}]
  incentive_3_m1:
    name: "Follow-up of ADHD medication: initiation"
    source: Incentive 3, M1
    rule: levels
    funding: {fixed: $75000}
    measures: {add_initiation: {rate_decimals: 2, window: *all_of_2017}}
    levels: [{percentile: 75}, {percentile: 50, amount: $37500}]
  incentive_3_m2:
    name: "Follow-up of ADHD medication: continuation and maintenance"
    source: Incentive 3, M2
    rule: levels
    funding: {fixed: $75000}
    measures: {add_continuation: {rate_decimals: 2}}
    levels: [{percentile: 75}, {percentile: 50, amount: $37500}]
  incentive_4_a:
    name: Engagement in practice-based care management
    source: Incentive 4, A
    rule: levels
    funding: {fixed: $5000}
    measures: [pbcm_engagement]
    levels: [{count: 913}]
  incentive_4_b:
    name: Engagement in integrated care management
    source: Incentive 4, B
    rule: levels
    funding: {fixed: $70000}
    measures: [icmp_engagement]
    levels: [{count: 1200}, {count: 600, amount: $70000}]
    ruling: The manual states a target of 1,200 and pays at 600. It pays at 600, and is reported against both.
  incentive_5:
    name: Provider incentive plan for care management
    source: Incentive 5
    rule: levels
    funding: {fixed: $150000}
    levels: [{deliverable: true, needs_approval: true}]
    checklist:
      periods: cy6a
      i5_plan:
        name: Plan for enhanced admission fees and monthly care management fees submitted
        due: 2017-08-15
        due_is_assumed: true
      i5_approval: Plan approved by the state
      i5_implementation: {name: Incentive program implemented, due: 2017-12-31}
  incentive_6:
    name: Service integration for members on antipsychotics
    source: Incentive 6
    rule: levels
    funding: {fixed: $300000}
    levels: [{deliverable: true, needs_approval: true}]
    checklist:
      periods: cy6a
      i6_gap_list: {name: Members on antipsychotics with gaps in metabolic monitoring identified, due: 2017-12-31}
      i6_interventions: {name: Rapid-cycle interventions identified, due: 2017-12-31, at_least: 2}
      i6_training: {name: Training or education given to primary care providers, due: 2017-12-31}
      i6_findings: {name: Findings reported and evaluated, due: 2018-03-01}
      i6_lessons: {name: Lessons learned reported, due: 2018-03-01}
      i6_work_plan: {name: Improvements to the quality work plan planned, due: 2018-03-01}
      i6_provider_discussion: {name: Findings discussed with participating providers, due: 2018-03-01}
  incentive_7:
    name: Discharge notification to primary care
    source: Incentive 7
    rule: levels
    funding: {fixed: $275000}
    measures: {discharge_notification: {rate_decimals: 2}}
    levels: [{threshold: 80%}, {threshold: 50%, amount: $150000}]
  incentive_8_urgent:
    name: Clinics with timely urgent appointments
    source: Incentive 8
    rule: levels
    funding: {fixed: $150000}
    measures: {urgent_access: {rate_decimals: 2}}
    levels: [{threshold: 80%}, {threshold: 50%, amount: $100000}]
  incentive_8_open:
    name: Sites with open access
    source: Incentive 8
    rule: levels
    funding: {fixed: $100000}
    measures: [open_access]
    levels: [{count: 10}, {count: 5, amount: $50000}]
    ruling: To increase open access, a site must begin it in the period and still offer it at the end.
  incentive_9:
    name: Design of inpatient services for youth with ASD or IDD
    source: Incentive 9
    rule: levels
    funding: {fixed: $250000}
    levels: [{deliverable: true, needs_approval: true}]
    checklist:
      periods: cy6a
      i9_work_plan: {name: Work plan produced with the state, due: 2017-07-11, due_is_assumed: true}
      i9_working_sessions: {name: Working sessions held with stakeholders and experts, due: 2017-12-31, at_least: 2}
      i9_clinical_model: {name: Components and competencies of the clinical model set out, due: 2017-12-31}
      i9_specifications: {name: Performance and credentialing specifications developed, due: 2017-12-31}
      i9_contracting_plan: {name: Plan made for contracting or for staging capacity, due: 2017-12-31}
  incentive_10:
    name: Antidepressant medication management
    source: Incentive 10
    rule: levels
    funding: {fixed: $100000}
    levels: [{deliverable: true, needs_approval: true}]
    checklist:
      periods: cy6a
      i10_gap_list: {name: Members on antidepressants with gaps in care identified, due: 2017-12-31}
      i10_interventions: {name: Rapid-cycle interventions designed and delivered, due: 2017-12-31, at_least: 2}
      i10_network_work: {name: Direct work with providers done through network management, due: 2017-12-31}
      i10_findings: {name: Findings reported and evaluated, due: 2018-03-01}
      i10_lessons: {name: Lessons learned reported, due: 2018-03-01}
      i10_work_plan: {name: Improvements to the quality work plan planned, due: 2018-03-01}
      i10_provider_discussion: {name: Findings discussed with participating providers, due: 2018-03-01}
  incentive_11_fum:
    name: Reporting follow-up after an ED visit for mental illness
    source: Incentive 11
    rule: levels
    funding: {fixed: $125000}
    measures: [fum_7, fum_30, fum_without_esp_7, fum_without_esp_30]
    each_measure: {periods: [cy2016, cy2017]}
    levels: [{reporting: [cy2016, cy2017], checklist: incentive_11}]
    ruling: An emergency services program encounter has H2011, S9484 or S9485. It leaves only the numerator.
  incentive_11_fua:
    name: Reporting follow-up after an ED visit for substance use
    source: Incentive 11
    rule: levels
    funding: {fixed: $125000}
    measures: [fua_7, fua_30]
    each_measure: {periods: [cy2016, cy2017]}
    levels: [{reporting: [cy2016, cy2017], checklist: incentive_11}]
  incentive_11_medication:
    name: Reporting medication management after a hospitalization
    source: Incentive 11
    rule: levels
    funding: {fixed: $200000}
    measures: [fuh_medication_7, fuh_medication_30]
    each_measure: {periods: [cy2016, cy2017]}
    levels: [{reporting: [cy2016, cy2017], checklist: incentive_11}]
  incentive_11_primary_care:
    name: Reporting primary care after a hospitalization
    source: Incentive 11
    rule: levels
    funding: {fixed: $200000}
    measures: [fuh_primary_care_7, fuh_primary_care_30]
    each_measure: {periods: [cy2016, cy2017]}
    levels: [{reporting: [cy2016, cy2017], checklist: incentive_11}]

checklists:
  incentive_11:
    periods: cy6a
    i11_report: Rates for both years validated and reported to the state
    ruling: >-
      Incentive 11 pays for a measure when each of its rates exists for both years, and the report is attested. An
      empty denominator is no rate.

rulings:
  - Rates and percentiles round half up to a whole percent, so 79.5% is 80%, and 42.5% meets a percentile of 43.4%.
  - Incentives 5, 6, 9 and 10 pay what the state approved, up to the maximum, once every deliverable is attested. One
    that is late or not done forfeits the incentive. One with no record does so only provisionally.
  - The amendment's date of execution is not printed, and is taken as July 1. So incentive 9's work plan is due on
    July 11, and incentive 5's plan on August 15. A forfeit on either is provisional until the real dates are set.
  - Sixty days after the contract year is March 1, 2018. "2-3" interventions or sessions means at least two.
  - Readmission, aftercare and notification count discharges on claims from July 1 to December 31, with no test of age
    or enrollment.
  - Aftercare and notification count every psychiatric hospital stay, acute or subacute, whatever its diagnosis. A death
    leaves only aftercare.

examples:
  relative_change:
    name: A baseline of 50%, bettered by 5%, is 52.5%
    source: Developing the Baseline and Percent Change. No incentive has these terms, so aftercare is given them
    terms:
      components:
        incentive_2_m4:
          measures: {aftercare_arranged: {baseline: 50%}}
          levels: [{relative_change: 5%}]
    given:
      reaches: {results: {aftercare_arranged: 525 of 1000}}
      misses: {results: {aftercare_arranged: 524 of 1000}}
    expect:
      reaches: {earned: {incentive_2_m4: $150000}}
      misses: {earned: {incentive_2_m4: $0}}
  levels:
    name: One level of each kind
    source: Worked out from the incentives' tables, since the manual prints no payment. The benchmarks are made up
    given:
      contractor:
        results:
          fuh_7: 59 of 100
          bh_readmission_90: 197 of 1000
          aftercare_arranged: 795 of 1000
          icmp_engagement: 600 of 600
          discharge_notification: 79 of 100
          incentive_11_fua: {cy2016: 1 of 10, cy2017: 2 of 10}
        attested: [incentive_5, incentive_11]
        tables:
          benchmark:
            - {measure_id: fuh_7, benchmark_kind: percentile, percentile: 50, rate: 40%}
            - {measure_id: fuh_7, benchmark_kind: percentile, percentile: 75, rate: 60%}
            - {measure_id: bh_readmission_90, benchmark_kind: baseline, rate: 20%}
          approved_amount: [{component_id: incentive_5, amount: $120000}]
    expect:
      contractor:
        earned:
          incentive_2_m1: $37500
          incentive_2_m3: $250000
          incentive_2_m4: $150000
          incentive_4_b: $70000
          incentive_5: $120000
          incentive_7: $150000
          incentive_11_fua: $125000
