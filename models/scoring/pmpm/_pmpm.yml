models:
  - name: band_pmpms
    description: One component's PMPM from the band that each of its measures reached.
    config: {meta: {grain: [payment_id]}}

  - name: improvement_pmpms
    description: One improvement payment's PMPM.
    config: {meta: {grain: [payment_id]}}

  - name: panel_months
    description: One month that a period pays an entity for, with its members and its panel status on the first day.
    data_tests:
      - grain: {arguments: {columns: [program_id, period_id, entity_id, month_start]}}

  - name: rank_gains
    description: One improvement payment's component, and how far its rank rose since the period before.
    config: {meta: {grain: [payment_id, ranked_component_id]}}

  - name: tier_pmpms
    description: One component's PMPM from its average percentile rank, with the next tier and its PMPM.
    config: {meta: {grain: [payment_id]}}
