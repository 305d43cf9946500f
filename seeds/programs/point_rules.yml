seeds:
  - name: point_rules
    description: >-
      The points and goal of each measure that is scored by `points`, and of each checklist that earns points.
    config:
      meta: {key: [program_id, period_id, item_id]}
      column_types:
        program_id: string
        period_id: string
        item_id: string
        points: decimal(18,6)
        scale_id: string
        goal_kind: string
        goal: decimal(18,6)
        annual_goal: decimal(18,6)
        component_id: string
        roll_over: string
    columns:
      - name: program_id
        description: The program.
        config: {meta: {required: true, refers_to: programs}}
      - name: period_id
        description: The period. Empty means every period that has no row of its own.
        config: {meta: {refers_to: periods}}
      - name: item_id
        description: The measure, or the checklist.
        config: {meta: {required: true}}
      - name: points
        description: The points possible.
        config: {meta: {required: true, min: 0}}
      - name: scale_id
        description: The scale from attainment to a share of the points. Empty is all or nothing.
      - name: goal_kind
        description: A rate to reach, a change from the baseline rate, or a checklist to complete.
        config: {meta: {required: true, values: [level, absolute_change, relative_change, checklist]}}
      - name: goal
        description: The rate, or the size of the improvement, as a fraction. A stated target in `targets` governs.
        config: {meta: {min: 0}}
      - name: annual_goal
        description: >-
          Once an earlier period with the same baseline has met this goal, any improvement earns the points.
        config: {meta: {min: 0}}
      - name: component_id
        description: The component that a checklist's points go to. A measure's is in `program_measures`.
        config: {meta: {refers_to: components}}
      - name: roll_over
        description: >-
          For a level that climbs through the year, [what earlier periods carry into it](rules.md#points).
        config: {meta: {values: [shares, excess]}}
