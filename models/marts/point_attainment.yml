models:
  - name: point_attainment
    description: One row per entity, period and item scored in points, with the working behind its row of `scores`.
    config:
      meta:
        grain: [program_id, period_id, entity_id, measure_id]
        only_for: {rules: [points], methods: [points]}
    columns:
      - name: program_id
        data_type: string
        description: The program.
      - name: period_id
        data_type: string
        description: The period.
      - name: entity_id
        data_type: string
        description: Whoever is paid.
      - name: measure_id
        data_type: string
        description: The measure or checklist.
      - name: component_id
        data_type: string
        description: The component that its points go to.
      - name: goal_kind
        data_type: string
        description: As in `point_rules`.
      - name: scored_value
        data_type: decimal(18,6)
        description: The rate.
      - name: baseline
        data_type: decimal(18,6)
        description: "The baseline, in the rate's unit: events per member are brought to this period's length."
      - name: target
        data_type: decimal(18,6)
        description: The target, in the rate's unit.
      - name: annual_rate_per_1000
        data_type: decimal(18,6)
        description: "For events per member: a year of them at this pace, per 1,000 members."
      - name: annual_baseline_per_1000
        data_type: decimal(18,6)
        description: The same for the baseline.
      - name: needs_any_improvement
        data_type: boolean
        description: The annual goal was met earlier, so the target is the last period's rate and must be bettered.
      - name: attainment
        data_type: decimal(18,6)
        description: Achieved over goal, cut off at six decimals.
      - name: points
        data_type: decimal(18,6)
        description: Points earned.
      - name: points_possible
        data_type: decimal(18,6)
        description: Null when the denominator is too small.
      - name: next_attainment
        data_type: decimal(18,6)
        description: Where the next step of the scale starts. Null on the top step.
      - name: next_rate
        data_type: decimal(18,6)
        description: The rate at which it starts, to six decimals.
      - name: next_points
        data_type: decimal(18,6)
        description: What it earns.
      - name: missing_input
        data_type: string
        description: Why there are no points yet.
