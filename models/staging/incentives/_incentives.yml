models:
  - name: stg_levels
    description: One row of `levels`, shipped or supplied.

  - name: stg_aftercare_plan
    description: One row of the input table `aftercare_plan`.

  - name: stg_approved_amount
    description: One row of the input table `approved_amount`.

  - name: stg_benchmark
    description: One row of the input table `benchmark`.

  - name: stg_care_management_encounter
    description: One row of the input table `care_management_encounter`.

  - name: stg_discharge_notice
    description: One row of the input table `discharge_notice`.

  - name: stg_intervention_group
    description: One row of the input table `intervention_group`.

  - name: stg_member_group
    description: One row of the input table `member_group`.

  - name: stg_site_access
    description: One row of the input table `site_access`.
