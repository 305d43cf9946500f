# yaml-language-server: $schema=schema.json
program: pr_qip
name: Puerto Rico Quality Incentive Program
source: Puerto Rico Health Insurance Administration (ASES), Quality Incentive Program manual, fiscal year 2017-18
allowable_gap_days: 0  # Section V: an active member is enrolled throughout.
appeal_days: 60

periods:
  baseline: {from: 2016-01-01, to: 2016-12-31, runout: 2017-08-30, paid: false, source: Section II}
  fy2018q1: {from: 2017-07-01, to: 2017-09-30, runout: 2017-12-31, baseline: baseline, waiver: reporting_templates}
  fy2018q2: {from: 2017-10-01, to: 2017-12-31, runout: 2018-03-31, baseline: baseline}
  fy2018q3: {from: 2018-01-01, to: 2018-03-31, runout: 2018-06-30, baseline: baseline}
  fy2018q4: {from: 2018-04-01, to: 2018-06-30, runout: 2018-09-30, baseline: baseline}

edition: 2018
each_measure:
  scale: attainment
  rulings:
    - A metric with an empty denominator, now or in the baseline that it needs, leaves both points and possible points.
    - Utilization is compared with the baseline, each quarter on its own. A stated baseline is annual.
    - From a baseline of zero, staying at zero meets a fall, and any visit meets a rise.
    - ER visits include behavioral health, so any visit billed from the ED is one.
measures:  # Section VI asks for each quarter's own amounts too.
  [overdue_breast_screening_quarter, overdue_cervical_screening_quarter, overdue_ldl_diabetes_quarter,
   overdue_ldl_cardiovascular_quarter, overdue_ldl_hypertension_quarter, overdue_a1c_test_quarter,
   overdue_eye_exam_quarter, overdue_nephropathy_screening_quarter, overdue_preventive_visit_quarter]

scales:
  attainment:
    source: Section III
    0%: 0%
    70%: 50%
    90%: 100%
    ruling: >-
      Attainment is achieved over goal, unrounded. Where the goal is a change, so is what was achieved, and a 1.4% fall
      is 70% of a 2% one.
  release: {source: Section IV, 0%: 0%, 70%: 50%, 80%: 75%, 90%: 100%}

components:
  performance_measures:
    name: Performance measures
    source: Sections IV and VI
    rule: points
    funding: {withhold: 2%}
    weight: 40%
    scale: release
    measures:
      overdue_breast_screening: &two_points
        source: PM1, PM2 and PM5
        points: 2
        goal: {fy2018q2: 5%, fy2018q3: 10%, fy2018q4: 15%}
        annual_goal: 15%
        roll_over: shares
        window: &year_to_date {from: {baseline: 2016-01-01, otherwise: 2017-07-01}}
      overdue_cervical_screening: *two_points
      overdue_ldl_diabetes: &one_point
        source: PM3 and PM4
        points: 1
        goal: {fy2018q2: 10%, fy2018q3: 20%, fy2018q4: 30%}
        annual_goal: 30%
        roll_over: shares
        window: *year_to_date
      overdue_ldl_cardiovascular: *one_point
      overdue_ldl_hypertension: *one_point
      overdue_a1c_test: *one_point
      overdue_eye_exam: *one_point
      overdue_nephropathy_screening: *one_point
      overdue_preventive_visit: *two_points
      monthly_asthma_controller:
        source: PM6
        points: 2
        goal_kind: absolute_change
        goal: {fy2018q2: 2.5%, fy2018q3: 5%, fy2018q4: 7.5%}
        annual_goal: 7.5%
        rulings:
          - It needs the diagnosis again in the quarter, and a fill in each month whatever its supply.
          - The baseline needs up to twelve monthly fills where a quarter needs three, which favors the plan. A baseline
            window of one quarter would even that out.
      physician_follow_up_30:
        source: PM7
        points: 2
        goal_kind: absolute_change
        goal: {fy2018q2: 3%, fy2018q3: 6%, fy2018q4: 9%}
        annual_goal: 9%
        ruling: >-
          It counts every discharge from acute psychiatric care, of active members or not, and visits from the next
          day. Hospital rounds are no outpatient visit.
    rulings:
      - PM3 and PM4 earn one point a part.
      - PM1 to PM5 roll over as the cumulative share screened, in which earlier quarters stand whoever has left since.
        The goals of PM6 and PM7 are percentage points over the baseline, and climb by quarter.
      - Once a measure has met the whole year's goal, it earns its points only by one member newly screened (for PM6
        and PM7, a higher rate), or by standing at 100%.
      - Members screened in the first half of 2017 leave the cohort. The baseline asks for no continuous enrollment.
      - A printed screening diagnosis counts without a procedure. Lists also hold the successors of retired codes.
      - I175 is I75, 999382-999386 is 99382 to 99386, J45.4 and J45.5 are prefixes, and end-stage kidney disease is
        stage 5.
      - Office visits are an eye exam only from an eye care provider.
  clinical_programs:
    name: Preventive clinical programs
    source: Sections IV and VII
    rule: points
    funding: {withhold: 2%}
    weight: 30%
    scale: release
    measures:
      asthma_dm_enrollment: &enrollment
        source: VII A, percent of active severe members
        points: 2
        goal: {fy2018q2: 7.5%, fy2018q3: 15%, fy2018q4: 22.5%}
        roll_over: excess
      asthma_dm_ed_visits: &less_use {source: "VII A, UM metrics", points: 2, goal_kind: relative_change, goal: 2%}
      asthma_dm_admissions: *less_use
      diabetes_dm_enrollment: *enrollment
      diabetes_dm_ed_visits: *less_use
      diabetes_dm_admissions: *less_use
      heart_failure_dm_enrollment: *enrollment
      heart_failure_dm_ed_visits: *less_use
      heart_failure_dm_admissions: *less_use
      hypertension_dm_enrollment: *enrollment
      hypertension_dm_ed_visits: *less_use
      hypertension_dm_admissions: *less_use
      depression_dm_enrollment: *enrollment
      depression_dm_admissions: *less_use
      pcp_reviewed:
        source: VII B
        points: 1
        goal: 100%
        periods: [fy2018q1, fy2018q2, fy2018q3, fy2018q4]
        window: {from: 2017-07-01}
      pcp_compliant: {source: VII B, points: 1, goal: 70%}
    checklists:
      dm_hot_spotting_report:
        points: 1
        dm_hot_spotting_report:
          name: An accurate hot-spotting report on disease management
          due: &submission {fy2018q1: 2018-01-30, fy2018q2: 2018-04-30, fy2018q3: 2018-07-30, fy2018q4: 2018-10-30}
    rulings:
      - The 31 points count depression enrollment once.
      - Enrollment must gain 7.5% each quarter. An excess rolls over to the next, and a shortfall does not.
      - A member in disease management on December 31, 2016 is no candidate. Enrollment counts those still taking part
        during the quarter.
      - The admission formulas print admissions as their denominator. It is members.
      - The physician plan's points follow the same 90% and 70% scale. Both rates are over all PCPs with 100 lives, and
        a review counts for the rest of the year.
      - In Appendix A, each severity row's own wording beats the heading above it. Severe is tested first, then
        moderate, and any other identified member is mild. The printed "1 6 2" is 1 or 2.
      - Care is related to a condition by a diagnosis in any position. An ER visit that became a stay counts as both.
      - Of equally severe conditions, the manual's order decides.
  er_initiative:
    name: ER quality initiative
    source: Sections IV and VIII
    rule: points
    funding: {withhold: 2%}
    weight: 30%
    scale: release
    each_measure: {points: 2, goal_kind: relative_change, goal: 3%}
    measures: [severe_utilizer_ambulatory_visits, frequent_utilizer_ed_visits]
    checklists:
      ed_hot_spotting_report:
        points: 1
        ed_hot_spotting_report: {name: An accurate hot-spotting report on high ER utilizers, due: *submission}
    ruling: ER utilizers are graded on 2016, and followed from there.

checklists:
  reporting_templates:
    source: Section IV
    periods: fy2018q1
    reporting_templates: The required reporting templates
    ruling: Q1 needs the templates, whenever they were sent.

conditions:
  asthma:
    name: Asthma
    source: Appendix A, 1
    min_age: 5
    max_age: 56
    identifying:
      {fills: 4 or more, ed_visits: 1 or more, admissions: 1 or more, hospital_care: 1 or more,
       outpatient_visits: 4 or more}
    moderate_needs: 2
    moderate: {admissions: exactly 1, ed_visits: exactly 2, outpatient_visits: 4 to 5, drug_categories: exactly 2}
    severe_needs: 1
    severe:
      {admissions: 2 or more, ed_visits: 3 or more, outpatient_visits: 6 or more,
       drug_categories: 3 or more in 3 months}
    lists:
      diagnosis: dm_asthma
      exclusion: dm_other_lung_disease
      ed_visit: dm_ed_visit
      hospital_care: dm_hospital_care
      outpatient_visit: dm_outpatient_visit
      drug_category:
        [dm_inhaled_steroid, dm_long_acting_beta_agonist, dm_short_acting_beta_agonist, dm_leukotriene_modifier,
         dm_methylxanthine, dm_inhaled_anticholinergic, dm_mast_cell_stabilizer, dm_asthma_biologic,
         dm_systemic_steroid]
    ruling: Four medications are four fills. The printed inpatient codes identify a member, and severity counts stays.
  diabetes:
    name: Diabetes
    source: Appendix A, 2
    max_age: 75
    identifying: {fills: 1 or more, ed_visits: 1 or more, admissions: 1 or more, outpatient_visits: 2 or more}
    moderate_needs: 2
    moderate: {admissions: exactly 0, ed_visits: 1 to 2, drug_categories: exactly 2, complications: 1 to 2}
    severe_needs: 2
    severe: {admissions: 1 or more, ed_visits: 3 or more, drug_categories: 3 or more, complications: 3 or more}
    lists:
      diagnosis: dm_diabetes
      outpatient_visit: [dm_outpatient_visit, outpatient_visit]
      complication: [dm_diabetic_eye, dm_diabetic_kidney, dm_diabetic_circulation, dm_diabetic_skin, dm_diabetic_nerves]
      drug_category:
        [dm_biguanide, dm_sulfonylurea, dm_thiazolidinedione, dm_dpp4_inhibitor, dm_glp1_agonist, dm_sglt2_inhibitor,
         dm_meglitinide, dm_glucosidase_inhibitor, dm_insulin, dm_amylin_analog]
  heart_failure:
    name: Heart failure
    source: Appendix A, 3
    min_age: 18
    required: {fills: 1 or more}
    identifying: {ed_visits: 1 or more, admissions: 1 or more, outpatient_visits: 1 or more}
    moderate_needs: 2
    moderate: {admissions: exactly 1, ed_visits: exactly 2, drug_categories: exactly 2, complications: 1 to 2}
    severe_needs: 2
    severe: {admissions: 2 or more, ed_visits: 3 or more, drug_categories: 3 or more, complications: 3 or more}
    lists:
      diagnosis: dm_heart_failure
      outpatient_visit: [dm_outpatient_visit, outpatient_visit]
      complication: [dm_renal_failure, dm_valve_disease, dm_arrhythmia, dm_liver_disease]
      drug_category:
        [dm_ace_inhibitor, dm_angiotensin_blocker, dm_beta_blocker, dm_loop_diuretic, dm_thiazide,
         dm_potassium_sparing_diuretic, dm_vasodilator, dm_nitrate, dm_cardiac_glycoside, dm_other_heart_failure_drug,
         dm_sglt2_inhibitor]
  hypertension:
    name: Hypertension
    source: Appendix A, 4
    min_age: 18
    required: {fills: 1 or more}
    identifying: {ed_visits: 1 or more, admissions: 1 or more, outpatient_visits: 1 or more}
    moderate_needs: 2
    moderate: {admissions: exactly 1, ed_visits: 1 to 4, drug_categories: exactly 3, complications: 1 to 3}
    severe_needs: 1
    severe: {admissions: 2 or more, ed_visits: 5 or more, drug_categories: 4 or more, complications: 4 or more}
    lists:
      diagnosis: arterial_hypertension
      exclusion: dm_hypertensive_heart_failure
      outpatient_visit: [dm_outpatient_visit, outpatient_visit]
      complication:
        [dm_myocardial_infarction, dm_stroke, dm_aneurysm, dm_renal_disease, dm_hyperlipidemia, dm_metabolic_syndrome]
      drug_category:
        [dm_ace_inhibitor, dm_angiotensin_blocker, dm_beta_blocker, dm_loop_diuretic, dm_thiazide,
         dm_potassium_sparing_diuretic, dm_vasodilator, dm_calcium_blocker, dm_alpha_blocker,
         dm_central_antihypertensive, dm_renin_inhibitor]
  depression:
    name: Major depression
    source: Appendix A, 5
    min_age: 12
    required: {fills: 1 or more}
    identifying: {ed_visits: 1 or more, admissions: 1 or more, outpatient_visits: 1 or more}
    moderate_needs: 2
    moderate: {admissions: exactly 1, ed_visits: exactly 2, drug_categories: exactly 2, complications: 1 to 2}
    severe_needs: 1
    severe: {admissions: 2 or more, ed_visits: 3 or more, drug_categories: 3 or more, complications: 3 or more}
    lists:
      diagnosis: dm_depression
      outpatient_visit: [dm_outpatient_visit, outpatient_visit, visit_any_setting]
      complication:
        [dm_chronic_pain, dm_chronic_illness, dm_substance_abuse, dm_anxiety, dm_panic_or_social_phobia,
         dm_self_mutilation, dm_suicide_attempt, dm_antisocial_disorder]
      drug_category:
        [dm_ssri, dm_snri, dm_cyclic_antidepressant, dm_maoi, dm_serotonin_modulator, dm_other_antidepressant,
         dm_depression_adjunct]

rulings:
  - Q3 ends on March 31. Paid claims count through three months of run-out, and the baseline's through August 30, 2017.
  - A hot-spotting report needs an accurate version by the quarter's submission date.
  - Each month's withhold is rounded to the cent, and the three shares add up to it exactly.

examples:
  first_quarter:
    name: The templates release all of 2% × $3,000,000, whatever the results
    source: Worked out from section IV, since the manual prints no payment
    period: fy2018q1
    given:
      north: {capitation: $1000000, attested: [reporting_templates]}
    expect:
      north: {earned: {performance_measures: $24000, clinical_programs: $18000, er_initiative: $18000}, total: $60000}
  er_initiative:
    name: Four points of five release 75% of $18,000
    source: Worked out from sections III, IV and VIII
    period: fy2018q2
    given:
      north:
        capitation: $1000000
        results:  # A quarter of the baseline year is 1,000 and 3,000. A fall of 2.1% is 70% of the goal.
          severe_utilizer_ambulatory_visits: {baseline: 4000 of 1000, fy2018q2: 1030 of 1000}
          frequent_utilizer_ed_visits: {baseline: 12000 of 1000, fy2018q2: 2937 of 1000}
        attested: [ed_hot_spotting_report]
    expect:
      north:
        scores: {severe_utilizer_ambulatory_visits: {points: 2}, frequent_utilizer_ed_visits: {points: 1}}
        earned: {er_initiative: $13500}
