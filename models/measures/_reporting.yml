models:
  - name: intervention_members
    description: One member of one intervention in one measure, with their outcome.

  - name: known_results
    description: One member or event that counts in a measure that has its inputs.

  - name: period_groups
    description: One member who was in one group on some day of a period.
