models:
  - name: mpm_members
    description: One member on one class of persistent medication, with any exclusion and their last needed test.
    config:
      meta:
        grain: [window_id, person_id, stratum]
        gives: members
        families:
          mpm:
            name: Monitoring for patients on persistent medications
            denominator: >-
              Members aged [min_age] or older on the period's last day, enrolled on that day and through the
              measurement year with one allowable gap. They have [min_treatment_days] days of treatment in one class in
              the [treatment_months] months that end with the period. The classes are ACE inhibitors or ARBs, diuretics
              and, where the edition includes it, digoxin. A member counts once in each class.
            numerator: Potassium and creatinine tests in the measurement year, and for digoxin a test of its level too.
            exclusions:
              age: is too young on the period's last day
              hospice: used hospice in the measurement year
              enrollment_gap: was not continuously enrolled through the measurement year's last day
              no_days_supply: has too few known treatment days, and a fill with no days supply
              too_few_treatment_days: has too few days of treatment in this class
              inpatient_stay: had an inpatient stay in the measurement year
            rates:
              mpm: {name: Monitoring for patients on persistent medications, attributed_on: period_end}
            index_event: supply of a monitored medication in the measurement year
            measures_whole_year: true

            editions:
              default: {treatment_months: 12}
              '2017': {min_age: 18, min_treatment_days: 180, excludes_inpatients: false, includes_digoxin: true}
              '2019': {min_age: 18, min_treatment_days: 180, excludes_inpatients: false, includes_digoxin: false}
            options:
              min_age: The youngest age on the period's last day.
              min_treatment_days: The fewest days of supply in one class.
              treatment_months: The months, ending with the period, over which days of supply are added.
              excludes_inpatients: Whether an inpatient stay in the measurement year excludes.
              includes_digoxin: Whether digoxin is one of the classes.

            needs:
              lists: [ace_inhibitor_or_arb, diuretic, potassium_test, creatinine_test, hospice]
              required_inputs: [days_supply, drug_fills, medical_claims]
              supporting_inputs: [lab_result_table]
              when:
                includes_digoxin:
                  lists: [digoxin, digoxin_test]
                excludes_inpatients:
                  lists: [inpatient_bill, inpatient_stay]
            look_backs:
              - {for: treatment, reads: drug_fills, from: period_end, months: treatment_months}

            sources:
              - >-
                HEDIS 2016 Annual Monitoring for Patients on Persistent Medications (MPM), as AHRQ's National Quality
                Measures Clearinghouse summarized it
              - NCQA's public page on the measure, for its form without digoxin
            rulings:
              - >-
                A fill covers its date and the days that follow, up to its supply. Treatment days are the sum of the
                supplies that fall inside the treatment months, whether or not they overlap.
              - The tests must be in the measurement year, which may be shorter than the treatment months.
              - Tests may be on different dates, billed or reported. The evidence is the one that completed the set.
              - The class is the row's stratum. A combination pill is in both of its classes, which is unconfirmed.
              - A reversed fill never counts. A denied or pending one adds nothing to another of that drug on that day.
              - A member left out for a missing days supply makes the result provisional.
              - The optional exclusion of inpatients is off, since neither DC manual names it.
              - The first edition without digoxin is unconfirmed.
