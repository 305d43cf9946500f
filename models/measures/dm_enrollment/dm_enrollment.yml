models:
  - name: dm_enrollment_members
    description: One diagnosed member in one condition's enrollment rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: [members, high_users]
        families:
          dm_enrollment:
            name: Severe members in disease management
            denominator: >-
              Members whom the baseline shows to be severe in the condition, and who are enrolled on every day of the
              period.
            numerator: >-
              An open case for that condition on any day of the window, once the member has been contacted and has a
              care plan.
            rates:
              asthma_dm_enrollment: {name: 'Asthma: severe members in disease management', attributed_on: period_end}
              diabetes_dm_enrollment: {name: 'Diabetes: severe members in disease management',
                attributed_on: period_end}
              heart_failure_dm_enrollment: {name: 'Heart failure: severe members in disease management',
                attributed_on: period_end}
              hypertension_dm_enrollment: {name: 'Hypertension: severe members in disease management',
                attributed_on: period_end}
              depression_dm_enrollment: {name: 'Major depression: severe members in disease management',
                attributed_on: period_end, reveals_substance_use: true}
            condition_rates: ['[condition]_dm_enrollment']
            exclusions:
              too_young: under the condition's youngest age on the baseline's last day
              too_old: over the condition's oldest age on the baseline's last day
              excluded_diagnosis: has a diagnosis in the baseline that rules the condition out
              not_identified: has the diagnosis, but not the care or fills that identify the condition
              in_other_condition: counted under another condition that is more severe, or as severe and listed first
              not_severe: mild or moderate in the baseline
              not_active: not enrolled on every day of the period
              participant_in_baseline: already in disease management on the baseline's last day
            index_event: diagnosis of the condition in the baseline
            editions:
              '2018': {excludes_baseline_participants: true}
            options:
              excludes_baseline_participants: >-
                Whether a member who was in disease management, for any condition, on the baseline's last day is left
                out.
            needs:
              lists: [acute_inpatient_visit, arterial_hypertension, behavioral_outpatient, dm_ace_inhibitor,
                dm_alpha_blocker, dm_amylin_analog, dm_aneurysm, dm_angiotensin_blocker, dm_antisocial_disorder,
                dm_anxiety, dm_arrhythmia, dm_asthma, dm_asthma_biologic, dm_beta_blocker, dm_biguanide,
                dm_calcium_blocker, dm_cardiac_glycoside, dm_central_antihypertensive, dm_chronic_illness,
                dm_chronic_pain, dm_cyclic_antidepressant, dm_depression, dm_depression_adjunct, dm_diabetes,
                dm_diabetic_circulation, dm_diabetic_eye, dm_diabetic_kidney, dm_diabetic_nerves, dm_diabetic_skin,
                dm_dpp4_inhibitor, dm_ed_visit, dm_glp1_agonist, dm_glucosidase_inhibitor, dm_heart_failure,
                dm_hospital_care, dm_hyperlipidemia, dm_hypertensive_heart_failure, dm_inhaled_anticholinergic,
                dm_inhaled_steroid, dm_insulin, dm_leukotriene_modifier, dm_liver_disease, dm_long_acting_beta_agonist,
                dm_loop_diuretic, dm_maoi, dm_mast_cell_stabilizer, dm_meglitinide, dm_metabolic_syndrome,
                dm_methylxanthine, dm_myocardial_infarction, dm_nitrate, dm_other_antidepressant,
                dm_other_heart_failure_drug, dm_other_lung_disease, dm_outpatient_visit, dm_panic_or_social_phobia,
                dm_potassium_sparing_diuretic, dm_renal_disease, dm_renal_failure, dm_renin_inhibitor,
                dm_self_mutilation, dm_serotonin_modulator, dm_sglt2_inhibitor, dm_short_acting_beta_agonist, dm_snri,
                dm_ssri, dm_stroke, dm_substance_abuse, dm_suicide_attempt, dm_sulfonylurea, dm_systemic_steroid,
                dm_thiazide, dm_thiazolidinedione, dm_valve_disease, dm_vasodilator, ed_visit, inpatient_bill,
                inpatient_stay, nonacute_stay, outpatient_visit, visit_any_setting]
              required_inputs: [baseline_claims, baseline_fills, dm_cases]
            sources:
              - Puerto Rico Quality Incentive Program manual, FY 2017-18, section VII A and Appendix A
            rulings:
              - >-
                The cohort is fixed in the period's baseline, from claims as they stood on the baseline's run-out date,
                with age on its last day.
              - >-
                The contract tables conditions, condition_lists and condition_criteria define the conditions. One that
                is added there needs its measures in measures and program_measures.
              - >-
                A member is identified by a diagnosis outside a laboratory, an age, every required criterion and any
                identifying one. They are severe if enough severe criteria hold, else moderate if enough moderate ones
                do, else mild. The model condition_members lists the criteria that each member met.
              - >-
                A criterion counts, in the baseline, acute admissions with the diagnosis; days with an ER visit, an
                outpatient visit or hospital care for it; fills in the condition's drug categories; the categories
                filled, where a combination product is in each of its own; or the complication lists with a diagnosis.
              - A transfer between acute hospitals is one admission.
              - >-
                A member is in one condition only: the most severe, and then the one with the lowest priority number.
