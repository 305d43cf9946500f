-- One entity's attainment and points on one item in one period.
with recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        measure_id,
        component_id,
        goal_kind,
        rate as scored_value,
        baseline,
        target,
        annual_rate_per_1000,
        annual_baseline_per_1000,
        needs_any_improvement,
        attainment,
        points,
        points_possible,
        next_attainment,
        next_rate,
        next_points,
        missing_input
    from {{ ref('point_scores') }}
    where scenario_id = 'settled'
)

{{ keep_closed('recomputed') }}
