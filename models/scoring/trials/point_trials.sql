-- One trial's dollars in a component that pays for points.
with moved as (
    select
        trials.result_id,
        trials.closed,
        trials.payment_id,
        targets.program_id,
        targets.scale_id,
        targets.points,
        targets.goal_kind,
        targets.direction,
        targets.counts_events,
        targets.origin_top,
        targets.target_top,
        targets.unit,
        measures.needs_any_improvement,
        measures.last_top,
        measures.last_bottom,
        scores.points as actual_points,
        {{ point_rate('trials', 'targets') }}
    from {{ ref('trials') }} as trials
    {% for name, model in [
        ('targets', 'point_targets'), ('measures', 'measure_points'), ('scores', 'point_scores')
    ] -%}
        inner join {{ ref(model) }} as {{ name }} on {{ same_entity('trials', name, ['measure_id']) }}
    {% endfor -%}
    where measures.attainment is not null
),

compared as (
    select
        *,
        {{ point_progress('needs_any_improvement') }}
    from moved
),

attained as (
    select
        *,
        {{ point_attainment() }} as attainment
    from compared
),

scored as (
    select
        attained.*,
        cast(attained.points * cast(case
            when attained.scale_id is null then cast(attained.reaches_target as integer)
            else coalesce(steps.step_result, 0)
        end as decimal(9, 6)) as decimal(18, 6)) as new_points
    from attained
    left join {{ ref('scale_steps') }} as steps
        on {{ on_step('steps', 'attained.program_id', 'attained.scale_id', 'attained.attainment') }}
),

totals as (
    select
        scored.*,
        payments.potential,
        payments.next_compliance,
        components.scale_id as release_scale_id,
        {{ truncated_ratio(
            millionths('payments.points - scored.actual_points + scored.new_points'),
            'nullif(' ~ millionths('payments.points_possible') ~ ', 0)'
        ) }} as compliance,
        payments.points is not null and payments.points_possible > 0 as is_known
    from scored
    inner join {{ ref('points') }} as payments on scored.payment_id = payments.payment_id
    inner join {{ ref('entity_components') }} as components on scored.payment_id = components.payment_id
)

select
    totals.result_id,
    totals.closed,
    totals.payment_id,
    'point' as step,
    totals.new_points as progress,
    totals.new_points >= totals.points as is_highest,
    totals.potential * cast(case
        when not totals.is_known then null
        when totals.release_scale_id is null then totals.compliance
        else coalesce(steps.step_result, 0)
    end as decimal(9, 6)) as earned,
    totals.potential * cast(next_steps.step_result as decimal(9, 6)) as joint_earned
from totals
left join {{ ref('scale_steps') }} as steps
    on {{ on_step('steps', 'totals.program_id', 'totals.release_scale_id', 'totals.compliance') }}
left join {{ ref('scale_steps') }} as next_steps
    on totals.program_id = next_steps.program_id
    and totals.release_scale_id = next_steps.scale_id
    and totals.next_compliance = next_steps.from_value
