# yaml-language-server: $schema=schema.json
program: dc_bh_qep
name: District of Columbia Behavioral Health Provider Quality Enhancement Program
source: AmeriHealth Caritas District of Columbia, Behavioral Health Provider Quality Enhancement Program, April 2019
appeal_days: 60

claims:
  statuses: [paid, denied, pending]
  ruling: Paid, denied and pending claims count, with no run-out date.

periods:
  2019q1:
    source: Table A
    from: 2019-01-01
    to: 2019-03-31
    membership: {from: 2019-01-01, to: 2019-03-31}
    payment: 2019-09-30
  2019q2: {from: 2019-01-01, to: 2019-06-30, membership: {from: 2019-04-01, to: 2019-06-30}, payment: 2019-12-31}
  2019q3: {from: 2019-01-01, to: 2019-09-30, membership: {from: 2019-07-01, to: 2019-09-30}, payment: 2020-03-31}
  2019q4: {from: 2019-01-01, to: 2019-12-31, membership: {from: 2019-10-01, to: 2019-12-31}, payment: 2020-06-30}

edition: 2019
each_measure:
  source: Tables B and C
  min_denominator: 6
  rate_decimals: 4
  rulings:
    - Rates are year to date at each quarter's end. An event counts once its whole follow-up window has passed, so FUH
      and FUM run through March 1, May 31, August 31 and December 1.
    - A rate is rounded half up to 0.01 point, as the targets are, and meets a target that it equals.

components:
  bh_quality:
    name: Behavioral health quality measures
    source: Section 1; Tables B and C
    rule: per_measure
    funding: {pmpm: $2.50}
    weight: 30%
    measures:
      amm_acute:
        target: {2019q1: 63.32%, 2019q2: 62.86%, 2019q3: 53.00%, 2019q4: 52.29%}
        window: {from: 2018-05-01, to: 2019-04-30}
      amm_continuation: {target: {2019q1: 44.79%, 2019q2: 48.93%, 2019q3: 40.07%, 2019q4: 38.73%}}
      fum_7:
        target: {2019q1: 38.89%, 2019q2: 33.65%, 2019q3: 36.94%, 2019q4: 36.36%}
        edition: 2019_without_self_harm
        ruling: FUM takes a principal diagnosis of mental illness. The manual adds self-harm for FUH only.
      fum_30: {target: {2019q1: 54.17%, 2019q2: 49.04%, 2019q3: 56.05%, 2019q4: 55.61%}}
      fuh_7: {target: {2019q1: 41.07%, 2019q2: 39.52%, 2019q3: 41.88%, 2019q4: 40.75%}}
      fuh_30: {target: {2019q1: 57.59%, 2019q2: 58.62%, 2019q3: 62.04%, 2019q4: 61.12%}}
  ph_quality:
    name: Physical health quality measures
    source: Section 1; Tables B and C
    rule: per_measure
    funding: {pmpm: $2.50}
    weight: 20%
    measures:
      bcs:
        target: {2019q1: 57.53%, 2019q2: 63.35%, 2019q3: 65.79%, 2019q4: 63.48%}
        edition: 2019_two_years
      mpm:
        target: {2019q1: 67.67%, 2019q2: 80.80%, 2019q3: 88.17%, 2019q4: 88.56%}
        ruling: Treatment days count over the 12 months that end with the quarter. Tests are year to date.
      cdc_eye: {target: {2019q1: 26.69%, 2019q2: 45.81%, 2019q3: 53.23%, 2019q4: 53.35%}}
      cdc_a1c_test: {target: {2019q1: 60.67%, 2019q2: 74.87%, 2019q3: 80.88%, 2019q4: 80.53%}}
      cdc_nephropathy: {target: {2019q1: 74.72%, 2019q2: 84.03%, 2019q3: 87.33%, 2019q4: 86.00%}}
  hospital_utilization:
    name: Hospital utilization
    source: Sections 2 to 4; Tables B and C
    rule: per_measure
    funding: {pmpm: $2.50}
    weight: 30%
    measures:
      lane_ed:
        target: {2019q1: 49.31%, 2019q2: 49.26%, 2019q3: 50.51%, 2019q4: 51.22%}
        edition: 2017
        ruling: >-
          The manual prints ten diagnoses, while its targets assume Mercer's whole list. On ten, nearly every practice
          passes, so the payment is provisional until that list is loaded.
      preventable_admissions: {target: {2019q1: 3.13%, 2019q2: 3.51%, 2019q3: 4.30%, 2019q4: 4.72%}}
      readmission_30:
        target: {2019q1: 17.14%, 2019q2: 15.23%, 2019q3: 14.97%, 2019q4: 14.55%}
        edition: 2017
  emr:
    name: Electronic medical record data sharing
    source: Section 5; Table C
    rule: checklist
    funding: {pmpm: $2.50}
    weight: 10%
    checklist:
      emr_file: Shares procedure and diagnosis codes from its EMR
      immunization_file: Shares vaccine data
      lab_file: Shares laboratory values
      medication_file: Shares medication data
    ruling: All four file layouts are needed. The manual sets no deadline, so a record for the quarter is enough.
  crisp:
    name: CRISP health information exchange
    source: Section 6; Table C
    rule: checklist
    funding: {pmpm: $2.50}
    weight: 10%
    checklist:
      participation_agreement: Submitted a participation agreement
      sud_attestation: Submitted the substance use disorder treatment attestation
      privacy_notice: Submitted an updated notice of privacy practices
      patient_census: Submitted a recent patient census
      ens_prompt: {name: Live on encounter notifications through PROMPT, any_of: encounter_notification}
      ens_direct: {name: Live on encounter notifications through DIRECT, any_of: encounter_notification}
      ulp_snapshot: {name: Live on the Unified Landing Page through Patient Care Snapshot, any_of: unified_landing_page}
      ulp_query_portal: {name: Live on the Unified Landing Page through Query Portal, any_of: unified_landing_page}
      ulp_health_records: {name: Live on the Unified Landing Page through HealthRecords, any_of: unified_landing_page}
    ruling: All six steps are needed, with no deadline.
  top_performer:
    name: Top Performer incentive
    source: Section 7; the bonus calculation example
    rule: rank_bonus
    ranks:
      bh_quality: {periods: 2019q4, threshold: 50, payout: $0.03, min_overall_rank: 50}
      ph_quality: {periods: 2019q4, threshold: 50, payout: $0.03, min_overall_rank: 50}
      hospital_utilization: {periods: 2019q4, threshold: 50, payout: $0.03}
    rulings:
      - The formula is not printed. $0.03 PMPM for each point above 50 gives the example's $450, $1,125 and $0.
      - The bonus needs the fourth quarter's panel, and an average rank of 50 or more over the behavioral and physical
        health measures taken together.

gates:
  membership_panel:
    source: Program Overview
    threshold: 20
    ruling: Member months are the quarter's own, and so is the average panel, which is not rounded.

rulings:
  - Table C governs, so EMR and CRISP are 10% each. Calc. A prints each at 30%, which makes $3.50 PMPM. Its practice
    earns $2,175, and the printed $2,925 only with those weights.
  - A category with no qualifying measure is not eligible, and its share is not moved.
  - Funding per measure is not rounded. Each category is, once.

examples:
  calc_a:
    name: Calc. A's practice under Table C's weights
    source: Calc. A
    period: 2019q4
    given: &practice_a
      a:
        members: 500
        results:  # 4 of 6, 2 of 5 and 2 of 3 measures meet their targets.
          bh_quality: 70 of 100
          fuh_7: 30 of 100
          fuh_30: 30 of 100
          ph_quality: 20 of 100
          bcs: 90 of 100
          mpm: 90 of 100
          hospital_utilization: 2 of 100
          lane_ed: 60 of 100
        attested: [emr]
    expect:
      a:
        potential: {bh_quality: $1125, ph_quality: $750, hospital_utilization: $1125}
        earned: {bh_quality: $750, ph_quality: $300, hospital_utilization: $750, emr: $375, crisp: $0}
        total: $2175
  calc_a_as_printed:
    name: The same practice, with EMR and CRISP at 30% each
    source: Calc. A
    period: 2019q4
    terms:
      total_weight: 140%
      components: {emr: {weight: 30%}, crisp: {weight: 30%}}
    given: *practice_a
    expect:
      a: {potential: {emr: $1125, crisp: $1125}, earned: {emr: $1125, crisp: $0}, total: $2925}
  bonus:
    name: Ranks of 60, 75 and 30 earn $450, $1,125 and $0
    source: The bonus calculation example. Its peers are made up to give those ranks
    period: 2019q4
    given:
      a: {members: 500, results: {bh_quality: 5 of 10, ph_quality: 5 of 10, hospital_utilization: 5 of 10}}
      b: {members: 20, results: {bh_quality: 4 of 10, ph_quality: 4 of 10, hospital_utilization: 6 of 10}}
      c: {members: 20, results: {bh_quality: 4 of 10, ph_quality: 4 of 10, hospital_utilization: 5 of 10}}
      d: {members: 20, results: {bh_quality: 4 of 10, ph_quality: 4 of 10, hospital_utilization: 4 of 10}}
      e: {members: 20, results: {bh_quality: 6 of 10, ph_quality: 6 of 10, hospital_utilization: 4 of 10}}
      f: {members: 20, results: {bh_quality: 6 of 10, hospital_utilization: 4 of 10}}
    expect:
      a:
        scores: {fuh_7: {percentile: 60}, bcs: {percentile: 75}, lane_ed: {percentile: 30}}
        earned: {top_performer: $1575}
