models:
  - name: ima_members
    description: One adolescent with the birthday in the window, with any exclusion and their last needed dose.
    config:
      meta:
        grain: [window_id, person_id]
        gives: members
        families:
          ima:
            name: Immunizations for adolescents
            denominator: >-
              Adolescents who turn [birthday] in the measurement year, enrolled on that birthday and through the year
              before it with one allowable gap.
            numerator: >-
              All three vaccines on or before that birthday: meningococcal conjugate from age [meningococcal_min_age],
              Tdap from age [tdap_min_age], and HPV on [hpv_doses] dates from age [hpv_min_age]. Where the edition
              allows it, two HPV doses [two_hpv_doses_days_apart] days or more apart are enough.
            exclusions:
              hospice: used hospice in the measurement year
              vaccine_anaphylaxis: had an anaphylactic reaction to a vaccine by the birthday
              enrollment_gap: was not continuously enrolled through the year that ends on the birthday
            rates:
              ima: {name: Immunizations for adolescents, attributed_on: period_end}
            selects_by_age: period_end

            editions:
              '2017': &hedis_2017
                birthday: 13
                applies_exclusions: true
                meningococcal_min_age: 11
                tdap_min_age: 10
                hpv_min_age: 9
                hpv_doses: 3
                counts_two_hpv_doses: false
                two_hpv_doses_days_apart: 146
              '2018': {<<: *hedis_2017, counts_two_hpv_doses: true}
            options:
              birthday: The birthday by which the vaccines are due.
              applies_exclusions: Whether an anaphylactic reaction to a vaccine excludes.
              meningococcal_min_age: The youngest age at which a meningococcal dose counts.
              tdap_min_age: The youngest age at which a Tdap dose counts.
              hpv_min_age: The youngest age at which an HPV dose counts.
              hpv_doses: The HPV doses of a full series, each on its own date.
              counts_two_hpv_doses: Whether two HPV doses far enough apart complete the series.
              two_hpv_doses_days_apart: The fewest days between the doses of a two-dose HPV series.

            needs:
              lists: [meningococcal_vaccine, tdap_vaccine, hpv_vaccine, vaccine_anaphylaxis, hospice]
              required_inputs: [medical_claims]
              supporting_inputs: [immunization_table]
            look_backs:
              - {for: since_age_9, reads: medical_claims, from: period_start, months: 48}

            sources:
              - >-
                HEDIS 2015 Immunizations for Adolescents (IMA), as AHRQ's National Quality Measures Clearinghouse
                summarized it
              - Oregon Health Authority's specification sheet for 2020
              - DC's primary care manual, for the three HPV doses
            rulings:
              - A dose counts once a day, whether it is billed or reported, and whether or not the member was enrolled.
              - The evidence is the dose that completed the last of the three vaccines.
              - >-
                A reaction to any vaccine excludes, even a member who had all three. One from before the first claim
                supplied is unseen.
              - The first edition with the two-dose HPV series is unconfirmed.
