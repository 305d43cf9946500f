models:
  - name: corrective_action_qualifier
    description: "One entity's compliance with its corrective action plans: all or nothing."
    config:
      meta:
        grain: [program_id, period_id, entity_id, qualifier_id]
        gives: qualifiers
        only_for: {qualifiers: [corrective_actions]}

  - name: entity_qualifiers
    description: One qualifier that one entity faces in a paid period, with its terms.
    config: {meta: {grain: [program_id, period_id, entity_id, qualifier_id]}}

  - name: panel_qualifier
    description: One entity's average monthly panel against its minimum.
    config:
      meta:
        grain: [program_id, period_id, entity_id, qualifier_id]
        gives: qualifiers
        only_for: {qualifiers: [performance_panel, membership_panel]}

  - name: qualifier_results
    description: One entity's result on one qualifier.
    config: {meta: {grain: [program_id, period_id, entity_id, qualifier_id]}}

  - name: submission_qualifier
    description: One entity's share for its successful submissions.
    config:
      meta:
        grain: [program_id, period_id, entity_id, qualifier_id]
        gives: qualifiers
        only_for: {qualifiers: [submissions]}

  - name: submission_results
    description: One encounter data submission, with the first reason, if any, that it did not succeed.
    config: {meta: {grain: [program_id, period_id, entity_id, submission_id]}}

  - name: trend_qualifier
    description: "One entity's cost trend against its limit: all or nothing."
    config:
      meta:
        grain: [program_id, period_id, entity_id, qualifier_id]
        gives: qualifiers
        only_for: {qualifiers: [pmpm_trend]}
