models:
  - name: preventable_admissions_members
    description: One acute admission, with the AHRQ indicators that it met.
    config:
      meta:
        grain: [window_id, person_id, index_date, index_claim_id]
        gives: members
        families:
          preventable_admissions:
            name: Potentially preventable admissions
            denominator: Acute admissions in the window, of members who are enrolled that day.
            numerator: >-
              The stay meets one of AHRQ's Prevention Quality Indicators (PQI) for adults or Pediatric Quality
              Indicators (PDI), and nothing rules that indicator out.
            exclusions:
              not_enrolled: not enrolled on the day of admission
            rates:
              preventable_admissions:
                name: Potentially preventable admissions
                attributed_on: index_date
                lower_is_better: true
            index_event: acute admission [window]

            editions:
              '2019': {adult_age: 18, older_adult_age: 40, child_asthma_age: 2, child_diabetes_age: 6,
                infant_age_days: 91, counts_dehydration: true}
            options:
              adult_age: The age from which the PQIs apply, and below which the PDIs do.
              older_adult_age: The age from which asthma is PQI 05 and not PQI 15, and from which COPD counts.
              child_asthma_age: The youngest age for PDI 14.
              child_diabetes_age: The youngest age for PDI 15.
              infant_age_days: The youngest age for PDI 16 and PDI 18, in days.
              counts_dehydration: Whether PQI 10 counts.

            needs:
              lists: [inpatient_bill, inpatient_stay, nonacute_stay, pdi_bacterial_gastroenteritis, pdi_cirrhosis,
                pdi_gastrointestinal_abnormality, pdi_immunocompromised, pdi_liver_failure, pqi_acute_kidney_injury,
                pqi_amputation, pqi_asthma, pqi_cardiac_procedure, pqi_chronic_renal_failure, pqi_copd, pqi_dehydration,
                pqi_diabetes, pqi_diabetes_long_term, pqi_diabetes_short_term, pqi_diabetes_uncontrolled,
                pqi_dialysis_access, pqi_gastroenteritis, pqi_heart_failure, pqi_hypernatremia, pqi_hypertension,
                pqi_hypertensive_kidney, pqi_immune_procedure, pqi_immunocompromised, pqi_obstetric, pqi_pneumonia,
                pqi_respiratory_anomaly, pqi_sickle_cell, pqi_traumatic_amputation, pqi_urinary_disorder,
                pqi_urinary_infection, transfer_in]
              required_inputs: [facility_diagnoses, medical_claims]
              supporting_inputs: [sex]

            sources:
              - >-
                The District of Columbia's primary care (2017) and behavioral health (2019) Quality Enhancement Program
                manuals, component 3
              - >-
                The Agency for Healthcare Research and Quality's Quality Indicators, v2019 and v2024
                (github.com/AHRQ/AHRQ-Quality-Indicators), and v5.0 for PQI 10
            rulings:
              - >-
                Age is at admission. An indicator goes by the principal diagnosis, and what rules it out may be in any
                position, unless stated.
              - >-
                From age [adult_age], diabetes counts with a short-term complication (pqi_01), with a long-term one
                (pqi_03), or uncontrolled (pqi_14).
              - >-
                From age [adult_age], diabetes in any position counts with a leg or foot amputation (pqi_16), unless the
                amputation is traumatic or the principal diagnosis is obstetric.
              - >-
                COPD or asthma counts from age [older_adult_age] (pqi_05), and asthma in younger adults (pqi_15) and in
                children from age [child_asthma_age] (pdi_14). A respiratory anomaly rules each out.
              - >-
                In adults, hypertension (pqi_07) and heart failure (pqi_08) count unless there is a cardiac procedure.
                Dialysis access with stage 1 to 4 hypertensive kidney disease also rules hypertension out.
              - >-
                In adults, dehydration counts (pqi_10), as does hypernatremia, gastroenteritis or kidney injury with
                dehydration, unless there is chronic renal failure. PQI 10 was in force in 2017 and is absent from v2019
                implementations; as shipped it counts.
              - >-
                In adults, bacterial pneumonia counts (pqi_11) unless there is sickle cell disease, and urinary
                infection (pqi_12) unless there is a urinary disorder. Being immunocompromised rules both out.
              - In children from age [child_diabetes_age], diabetes counts with a short-term complication (pdi_15).
              - >-
                In children from [infant_age_days] days, gastroenteritis, or dehydration with it, counts (pdi_16) unless
                it is bacterial or there is a gastrointestinal abnormality.
              - >-
                In children from [infant_age_days] days, urinary infection counts (pdi_18) unless there is a urinary
                disorder or the child is immunocompromised, which includes cirrhosis with liver failure.
              - >-
                Every indicator is ruled out by a transfer in (point of origin 4, 5 or 6), unknown sex or no principal
                diagnosis. A stay with no point of origin is not a transfer, whatever an earlier discharge status says.
                The input has no DRG, so ungroupable stays are not ruled out.
              - >-
                A stay counts once, and its stratum names all that it met, such as "pqi_03 pqi_16". One that is ruled
                out stays in the denominator, with a stratum such as "ruled_out:cardiac_procedure".
              - >-
                The pqi_ lists restate AHRQ's value sets as prefixes, ranges and exceptions. They select the codes of
                v2019, and those of v2024 that are newer than 2018. A prefix also takes in headings that cannot be
                billed, and any later code under it.
              - >-
                The lists differ from that in these ways. pqi_copd adds J44.81 and J44.89, and pqi_sickle_cell D57.03
                and D57.09, as newer codes under a listed category. pqi_immunocompromised adds the children of C88.8 and
                D71, as successors. pqi_diabetes adds E11.10 and E11.11, which v2019 has only for PQI 01. pqi_obstetric
                is v2024's, since v2019 read it from a grouper. The four procedure lists hold all of v2019 and all of
                v2024, since AHRQ's lists do not tell a new procedure code from a newly listed one.
              - E13, which v2024 added to PQI 01, 03 and 14, stays out of them, as in v2019.
              - The five pdi_ lists are model-written starter lists, since no public copy of AHRQ's was found.
              - Where no facility claim of a period has a principal diagnosis there is no result, and not a perfect 0%.
              - >-
                This is not a HEDIS measure: it has no hospice or continuous enrollment rule. An admission belongs to
                the window and the entity of its first day. There is no follow-up to wait for, so events count through
                the period's last day.

  - name: preventable_admissions_indicators
    description: >-
      One AHRQ indicator whose age and diagnosis an acute admission fits, and what, if anything, rules it out.
    config: {meta: {grain: [window_id, stay_id, indicator_id]}}
