# yaml-language-server: $schema=schema.json
program: co_bhip
name: Colorado Behavioral Health Incentive Program
source: >-
  Department of Health Care Policy and Financing, Regional Accountable Entity Behavioral Health Incentive Program
  Specification Document, SFY 2023-2024, June 30, 2023
appeal_days: 60

claims:
  source: Section 2; Appendix C
  sources: [ffs, bh_encounter, dental_encounter]
  categories: [covered_mental_health, covered_substance_use]
  rulings:
    - Fills from managed care and CHP+ encounters are left out, as their claims are.
    - Appendix C filters no indicator. Claims in its ranges are reported by RAE.

periods:
  sfy2024q1: {from: 2022-10-01, to: 2023-09-30, runout: 2023-12-31, paid: false, source: Appendix A}
  sfy2024q2: {from: 2023-01-01, to: 2023-12-31, runout: 2024-03-30, paid: false, source: Appendix A}
  sfy2024q3: {from: 2023-04-01, to: 2024-03-31, runout: 2024-06-30, paid: false, source: Appendix A}
  sfy2024:
    source: Sections 3 and 4
    from: 2023-07-01
    to: 2024-06-30
    runout: 2024-09-30
    payment: 2025-03-31
    ruling: Run-out ends on September 30, and claims count as they stood that day.

edition: 2023
each_measure:
  source: Section 3; Appendix B
  min_denominator: 1
  rate_decimals: 4
  gap_share: 10%
  rulings:
    - The national measures' calendar dates move six months, to the fiscal year.
    - Target = baseline + 10% × (goal − baseline). That gives 36 of the 42 printed targets, and the rest within 0.01
      point, because the printed inputs are rounded. A printed target governs.
    - A goal with no national figure is 110% of the top baseline. That gives three printed goals, and 85.43% for the
      printed 85.42%. A printed goal governs.
    - A rate is rounded half up to 0.01 point, and meets a target that it equals.
    - An indicator with an empty denominator is not eligible, and its share is not moved.
measures: [iet_initiation, fuh_30, fua_30]
tables:
  targets: co_bhip_targets.csv  # Section 3

components:
  indicator_1:
    name: Engagement in substance use treatment
    source: Sections 4 and 6, Indicator 1
    rule: all_targets
    funding: pool
    weight: 20%
    measures:
      iet_engagement:
        goal: 23%
        # The edition counts back 47 days, which February would take off the middle of the month.
        window: {from: {sfy2024q3: 2023-02-15}, to: {sfy2024q3: 2024-02-14}}
  indicator_2:
    name: Follow-up after hospitalization
    source: Sections 4 and 6, Indicator 2
    rule: all_targets
    funding: pool
    weight: 20%
    measures:
      fuh_7: {goal: 58%}
  indicator_3:
    name: Follow-up after an ED visit for substance use
    source: Sections 4 and 6, Indicator 3
    rule: all_targets
    funding: pool
    weight: 20%
    measures:
      fua_7: {edition: 2023_from_age_6, goal: 38.17%, top_performer_uplift: 10%}
    ruling: FUA starts at age 6, as printed, though the national measure starts at 13.
  indicator_4:
    name: Depression screening and follow-up
    source: Sections 4 and 6, Indicator 4
    rule: all_targets
    funding: pool
    weight: 20%
    each_measure: {edition: 2024, top_performer_uplift: 10%}
    measures:
      depression_screening: {goal: 85.42%}
      depression_follow_up: {goal: 92.39%}
    rulings:
      - Thirty days of enrollment means enrolled and in some RAE through day 30.
  indicator_5:
    name: Foster care screening
    source: Sections 4 and 6, Indicator 5
    rule: all_targets
    funding: pool
    weight: 20%
    measures:
      foster_care_screening: {edition: 2024, goal: 31.82%, top_performer_uplift: 10%}
    rulings:
      - A residential exclusion needs every field of its printed row. It, or aid code 30, excludes at any time in the
        period.

gates:
  pmpm_trend:
    source: Section 5
    threshold: 4%
    ruling: The weighted trend is an input, and exactly 4% passes. A limit agreed with one RAE replaces it.
  submissions:
    source: Section 5, Qualifier 1
    weight: 50%
    threshold: 5
    scale: {0: 20%, 1: 40%, 2: 60%, 3: 80%, 4: 100%}
    rulings:
      - A submission succeeds if it is on time, has no correcting or supplemental file, and has no line that lacks a key
        field, is badly formed, or repeats one sent before. Some of its services must lie in the year.
      - The manual names no key fields. They are the claim, line, member, service date, service code and billing NPI.
      - Of two submissions on one day, the one whose services span less time came first.
      - Five submissions are due. One with no record counts as not made, provisionally.
  corrective_actions:
    source: Section 5, Qualifier 2
    weight: 50%
    threshold: 30
    ruling: >-
      Every plan must be sent within 30 days, approved, and completed by its deadline. One that is not yet past its
      deadline makes the payment provisional.

examples:
  gap_closure:
    name: Gap closure gives RAE 3's printed targets from its baselines
    source: Section 3
    terms:
      tables:
        targets:
          - {period_id: sfy2024, measure_id: iet_engagement, baseline: 12.42%}
          - {period_id: sfy2024, measure_id: fuh_7, baseline: 20.11%}
          - {period_id: sfy2024, measure_id: fua_7, baseline: 25.41%}
          - {period_id: sfy2024, measure_id: depression_screening, baseline: 34.65%}
          - {period_id: sfy2024, measure_id: depression_follow_up, baseline: 46.69%}
          - {period_id: sfy2024, measure_id: foster_care_screening, baseline: 14.88%}
    given:
      3: {results: {fuh_7: 239 of 1000}}
    expect:
      3:
        scores:
          iet_engagement: {target: 13.48%}
          fuh_7: {target: 23.90%, is_met: true}
          fua_7: {target: 26.69%}
          depression_screening: {target: 39.73%}
          depression_follow_up: {target: 51.26%}
          foster_care_screening: {target: 16.57%}
  one_submission:
    name: Three indicators, each $1,000,000 × 20% × (50% × 40% + 50%)
    source: Worked out from sections 4 and 5, since the manual prints no payment
    given:
      1:
        pool: $1000000
        results:
          iet_engagement: 19 of 100
          fuh_7: 2989 of 10000
          fua_7: 2851 of 10000
          depression_screening: 30 of 100
          depression_follow_up: 64 of 100
          foster_care_screening: 15 of 100
        tables:
          pmpm_trend: [{trend: 4%}]
          submission: [{submission_id: q1, file_id: a, due_date: 2023-11-15, submitted_date: 2023-11-15}]
          submission_line:
            - {submission_id: q1, file_id: a, claim_id: c1, claim_line_number: 1, person_id: m1,
               service_date: 2023-08-01, service_code: 90834, billing_npi: 9000000001}
    expect:
      1:
        earned: {indicator_1: $140000, indicator_2: $140000, indicator_3: $0, indicator_4: $0, indicator_5: $140000}
        total: $420000
