-- One number of closed gaps at which a fixed target, level or point may be reached, and zero.
-- Floating point only says where to look: the counts on both sides are listed, and each is then scored exactly.
with point_goals as (
    select
        results.result_id,
        targets.goal_kind = 'level' and targets.direction = -1 as is_ceiling,
        cast(targets.origin_top as double) / cast(targets.unit as double) as origin,
        cast(targets.target_top as double) / cast(targets.unit as double) / 1000000 as target,
        cast(measures.last_top as double) / cast(nullif(measures.last_bottom, 0) as double) as last_rate,
        cast(coalesce(steps.from_value, 1) as double) as attainment,
        -- What earlier periods add to the rate of the members who are still there.
        coalesce(
            cast(targets.carried as double) / 1e12
            - cast(targets.counted_before as double) / nullif(results.denominator, 0),
            0
        ) as rolled_over
    from {{ ref('movable_results') }} as results
    inner join {{ ref('point_targets') }} as targets on {{ same_entity('results', 'targets', ['measure_id']) }}
    inner join {{ ref('measure_points') }} as measures on {{ same_entity('results', 'measures', ['measure_id']) }}
    left join {{ ref('scale_steps') }} as steps
        on targets.program_id = steps.program_id and targets.scale_id = steps.scale_id
),

edges as (
    select
        results.result_id,
        cast(scores.target as double) as edge,
        false as is_count
    from {{ ref('movable_results') }} as results
    inner join {{ ref('target_scores') }} as scores on {{ same_entity('results', 'scores', ['measure_id']) }}
    union
    select
        payment_id || '/' || measure_id as result_id,
        coalesce(
            cast(baseline_top as double) / cast(baseline_bottom as double)
            * case when lower_is_better then 1 - threshold else 1 + threshold end,
            cast(target as double)
        ) as edge,
        basis = 'count' as is_count
    from {{ ref('level_targets') }}
    {% for edge in [
        'target',
        'last_rate',
        'case when is_ceiling then target / nullif(attainment, 0) else origin + attainment * (target - origin) end',
    ] %}
        union
        select
            result_id,
            {{ edge }} - rolled_over as edge,
            false as is_count
        from point_goals
    {% endfor %}
),

sides as (
    select {{ each_integer(0, 1) }} as side
),

nearby as (
    select {{ each_integer(-1, 1) }} as shift
),

-- A rounded rate changes half a unit to either side of the value that it is rounded to.
counts as (
    select
        results.result_id,
        case when not edges.is_count then results.gaps end as most,
        results.direction * (nearby.shift - results.numerator + cast(round(case
            when edges.is_count then edges.edge
            when results.rate_decimals is null then edges.edge * results.denominator
            else (round(edges.edge * power(10, results.rate_decimals)) + sides.side - 0.5)
                / power(10, results.rate_decimals) * results.denominator
        end) as bigint)) as closed
    from edges
    inner join {{ ref('movable_results') }} as results on edges.result_id = results.result_id
    cross join sides
    cross join nearby
    where results.is_known and not results.is_waived
)

select
    result_id,
    closed
from counts
where closed between 1 and coalesce(most, closed)
{% for closed in ['0', 'least(coalesce(gaps, 1), 1)', 'coalesce(gaps, 0)'] %}
    union
    select
        result_id,
        greatest({{ closed }}, 0) as closed
    from {{ ref('movable_results') }}
    where is_known and not is_waived
{% endfor %}
