models:
  - name: condition_diagnoses
    description: One member with a medical encounter for one managed condition in one baseline period.
    config: {meta: {grain: [baseline_key, person_id, condition_id]}}

  - name: condition_events
    description: >-
      One day of one kind of care, for a member's condition or a complication of it, as one period counts claims.
    config: {meta: {grain: [period_key, person_id, condition_id, kind, event_date]}}

  - name: condition_facts
    description: >-
      One count that a criterion can test, for one member and condition: over the baseline, or in one month of it.
    config: {meta: {grain: [baseline_key, person_id, condition_id, fact, month_end]}}

  - name: condition_members
    description: One diagnosed member's severity in one condition, or why they are not in its program.
    data_tests:
      - grain: {arguments: {columns: [baseline_key, person_id, condition_id]}}

  - name: dm_enrollment_members
    description: One diagnosed member in one condition's enrollment rate.
    config:
      meta:
        grain: [window_id, measure_id, person_id]
        gives: members
        families:
          dm_enrollment:
            name: 'Asthma: severe members in disease management'
            rates:
              asthma_dm_enrollment: {name: 'Asthma: severe members in disease management', attributed_on: period_end}
              diabetes_dm_enrollment: {name: 'Diabetes: severe members in disease management', attributed_on: period_end}
              heart_failure_dm_enrollment: {name: 'Heart failure: severe members in disease management', attributed_on: period_end}
              hypertension_dm_enrollment: {name: 'Hypertension: severe members in disease management', attributed_on: period_end}
              depression_dm_enrollment: {name: 'Major depression: severe members in disease management', attributed_on: period_end,
                reveals_substance_use: true}
            index_event: diagnosis of the condition in the baseline
            editions:
              '2018': {excludes_baseline_participants: true}
            needs:
              lists: [acute_inpatient_visit, arterial_hypertension, behavioral_outpatient, dm_ace_inhibitor, dm_alpha_blocker,
                dm_amylin_analog, dm_aneurysm, dm_angiotensin_blocker, dm_antisocial_disorder, dm_anxiety, dm_arrhythmia,
                dm_asthma, dm_asthma_biologic, dm_beta_blocker, dm_biguanide, dm_calcium_blocker, dm_cardiac_glycoside,
                dm_central_antihypertensive, dm_chronic_illness, dm_chronic_pain, dm_cyclic_antidepressant, dm_depression,
                dm_depression_adjunct, dm_diabetes, dm_diabetic_circulation, dm_diabetic_eye, dm_diabetic_kidney, dm_diabetic_nerves,
                dm_diabetic_skin, dm_dpp4_inhibitor, dm_ed_visit, dm_glp1_agonist, dm_glucosidase_inhibitor, dm_heart_failure,
                dm_hospital_care, dm_hyperlipidemia, dm_hypertensive_heart_failure, dm_inhaled_anticholinergic, dm_inhaled_steroid,
                dm_insulin, dm_leukotriene_modifier, dm_liver_disease, dm_long_acting_beta_agonist, dm_loop_diuretic,
                dm_maoi, dm_mast_cell_stabilizer, dm_meglitinide, dm_metabolic_syndrome, dm_methylxanthine, dm_myocardial_infarction,
                dm_nitrate, dm_other_antidepressant, dm_other_heart_failure_drug, dm_other_lung_disease, dm_outpatient_visit,
                dm_panic_or_social_phobia, dm_potassium_sparing_diuretic, dm_renal_disease, dm_renal_failure, dm_renin_inhibitor,
                dm_self_mutilation, dm_serotonin_modulator, dm_sglt2_inhibitor, dm_short_acting_beta_agonist, dm_snri,
                dm_ssri, dm_stroke, dm_substance_abuse, dm_suicide_attempt, dm_sulfonylurea, dm_systemic_steroid, dm_thiazide,
                dm_thiazolidinedione, dm_valve_disease, dm_vasodilator, ed_visit, inpatient_bill, inpatient_stay, nonacute_stay,
                outpatient_visit, visit_any_setting]
              required_inputs: [baseline_claims, baseline_fills, dm_cases]

  - name: ed_utilizers
    description: One member who used the ER often in the baseline, with their level, in one window.
    config: {meta: {grain: [window_id, person_id]}}

  - name: hot_spots
    description: >-
      One medical group's active members in one municipality who are severe in one condition, or at one level of ER
      use.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, group_id, municipality, condition_id, severity]}}

  - name: managed_members
    description: >-
      One member in one window of disease management: whether they count, and since when they have taken part.
    config: {meta: {grain: [window_id, person_id, condition_id]}}

  - name: utilization_members
    description: >-
      One member in the denominator of a rate of events per member, or one of their events in its numerator.
    config:
      meta:
        grain: [window_id, measure_id, person_id, index_date, stratum]
        gives: members
        families:
          dm_utilization:
            name: 'Asthma: ER visits per severe member'
            rates:
              asthma_dm_ed_visits: {name: 'Asthma: ER visits per severe member', attributed_on: period_end, lower_is_better: true,
                counts_events: true}
              asthma_dm_admissions: {name: 'Asthma: admissions per severe member', attributed_on: period_end, lower_is_better: true,
                counts_events: true}
              diabetes_dm_ed_visits: {name: 'Diabetes: ER visits per severe member', attributed_on: period_end, lower_is_better: true,
                counts_events: true}
              diabetes_dm_admissions: {name: 'Diabetes: admissions per severe member', attributed_on: period_end, lower_is_better: true,
                counts_events: true}
              heart_failure_dm_ed_visits: {name: 'Heart failure: ER visits per severe member', attributed_on: period_end,
                lower_is_better: true, counts_events: true}
              heart_failure_dm_admissions: {name: 'Heart failure: admissions per severe member', attributed_on: period_end,
                lower_is_better: true, counts_events: true}
              hypertension_dm_ed_visits: {name: 'Hypertension: ER visits per severe member', attributed_on: period_end,
                lower_is_better: true, counts_events: true}
              hypertension_dm_admissions: {name: 'Hypertension: admissions per severe member', attributed_on: period_end,
                lower_is_better: true, counts_events: true}
              depression_dm_admissions: {name: 'Major depression: admissions per severe member', attributed_on: period_end,
                lower_is_better: true, counts_events: true, reveals_substance_use: true}
            index_event: diagnosis of the condition in the baseline
            editions:
              '2018': {active_in_baseline: false, excludes_baseline_participants: true, counts_complications: true}
            needs:
              lists: [acute_inpatient_visit, arterial_hypertension, behavioral_outpatient, dm_ace_inhibitor, dm_alpha_blocker,
                dm_amylin_analog, dm_aneurysm, dm_angiotensin_blocker, dm_antisocial_disorder, dm_anxiety, dm_arrhythmia,
                dm_asthma, dm_asthma_biologic, dm_beta_blocker, dm_biguanide, dm_calcium_blocker, dm_cardiac_glycoside,
                dm_central_antihypertensive, dm_chronic_illness, dm_chronic_pain, dm_cyclic_antidepressant, dm_depression,
                dm_depression_adjunct, dm_diabetes, dm_diabetic_circulation, dm_diabetic_eye, dm_diabetic_kidney, dm_diabetic_nerves,
                dm_diabetic_skin, dm_dpp4_inhibitor, dm_ed_visit, dm_glp1_agonist, dm_glucosidase_inhibitor, dm_heart_failure,
                dm_hospital_care, dm_hyperlipidemia, dm_hypertensive_heart_failure, dm_inhaled_anticholinergic, dm_inhaled_steroid,
                dm_insulin, dm_leukotriene_modifier, dm_liver_disease, dm_long_acting_beta_agonist, dm_loop_diuretic,
                dm_maoi, dm_mast_cell_stabilizer, dm_meglitinide, dm_metabolic_syndrome, dm_methylxanthine, dm_myocardial_infarction,
                dm_nitrate, dm_other_antidepressant, dm_other_heart_failure_drug, dm_other_lung_disease, dm_outpatient_visit,
                dm_panic_or_social_phobia, dm_potassium_sparing_diuretic, dm_renal_disease, dm_renal_failure, dm_renin_inhibitor,
                dm_self_mutilation, dm_serotonin_modulator, dm_sglt2_inhibitor, dm_short_acting_beta_agonist, dm_snri,
                dm_ssri, dm_stroke, dm_substance_abuse, dm_suicide_attempt, dm_sulfonylurea, dm_systemic_steroid, dm_thiazide,
                dm_thiazolidinedione, dm_valve_disease, dm_vasodilator, ed_visit, inpatient_bill, inpatient_stay, nonacute_stay,
                outpatient_visit, visit_any_setting]
              required_inputs: [baseline_claims, baseline_fills, medical_claims]
              supporting_inputs: [dm_cases]
          ed_utilizers:
            name: Ambulatory visits per severe ER utilizer
            rates:
              severe_utilizer_ambulatory_visits: {name: Ambulatory visits per severe ER utilizer, attributed_on: period_end,
                counts_events: true}
              frequent_utilizer_ed_visits: {name: ER visits per moderate or severe ER utilizer, attributed_on: period_end,
                lower_is_better: true, counts_events: true}
            index_event: frequent ER use in the baseline
            editions:
              '2018': {active_in_baseline: false, mild_visits: 3, moderate_visits: 7, severe_visits: 12, counts_admitted_ed_visits: true}
            needs:
              lists: [acute_inpatient_visit, behavioral_outpatient, ed_visit, nonacute_place, outpatient_visit, residential_treatment,
                visit_any_setting]
              required_inputs: [baseline_claims, medical_claims]

  - name: followed_conditions
    description: One condition of one member whose care a period looks for.
    config: {meta: {grain: [period_key, person_id, condition_id]}}

  - name: condition_services
    description: One visit for a member's condition or a complication of it, known by the condition's own visit codes.
    config: {meta: {may_repeat: true}}
