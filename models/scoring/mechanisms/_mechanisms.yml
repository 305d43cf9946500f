models:
  - name: points
    description: >-
      One component that earns the share of its funding that its points reach on a scale, or all of it under a waiver.
    config: {meta: {grain: [payment_id]}}

  - name: highest_level
    description: One component that earns the amount of the highest level that it reaches.
    config: {meta: {grain: [payment_id]}}

  - name: panel_pmpm
    description: One component paid month by month at a PMPM from tiers, bands or improvement, under its panel status.
    config: {meta: {grain: [payment_id]}}

  - name: targets_met
    description: One component that pays for targets met, all together or measure by measure.
    config: {meta: {grain: [payment_id]}}

  - name: rank_bonus
    description: One component that pays a PMPM for each percentile point above a threshold.
    config: {meta: {grain: [payment_id]}}

  - name: checklist
    description: One component that earns its funding when the checklist of the same name is complete.
    config: {meta: {grain: [payment_id]}}
