models:
  - name: corrective_action_qualifier
    description: "One entity's compliance with its corrective action plans: all or nothing."

  - name: entity_qualifiers
    description: One qualifier that one entity faces in a paid period, with its terms.

  - name: panel_qualifier
    description: One entity's average monthly panel against its minimum.

  - name: qualifier_results
    description: One entity's result on one qualifier.

  - name: qualifier_shares
    description: One entity's qualifiers taken together.

  - name: submission_qualifier
    description: One entity's share for its successful submissions.

  - name: submission_results
    description: One encounter data submission, with the first reason, if any, that it did not succeed.

  - name: trend_qualifier
    description: "One entity's cost trend against its limit: all or nothing."
