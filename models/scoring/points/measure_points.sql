-- One measure's attainment: the progress made from its origin, as a share of the progress asked for.
-- Once an earlier period has met the annual goal, any improvement on the last period is full attainment.
with earlier as (
    select
        rates.*,
        rates.qualifies and targets.direction * (
            rates.top * targets.unit * 1000000 - targets.annual_top * rates.bottom
        ) >= 0 as met_annual_goal,
        row_number() over (
            partition by rates.program_id, rates.period_id, rates.entity_id, rates.measure_id
            order by rates.qualifies desc, rates.end_date desc, rates.earlier_id asc
        ) as recency,
        -- A step that rolls over starts with the first period that has a goal.
        targets.annual_top is not null or rates.roll_over = 'shares' or rates.earlier_goal is not null as matters
    from {{ ref('earlier_point_rates') }} as rates
    inner join {{ ref('point_targets') }} as targets on {{ same_entity('rates', 'targets', ['measure_id']) }}
),

history as (
    select
        program_id,
        period_id,
        entity_id,
        measure_id,
        coalesce(bool_or(met_annual_goal), false) as met_annual_goal,
        max(case when recency = 1 and qualifies then top end) as last_top,
        max(case when recency = 1 and qualifies then bottom end) as last_bottom,
        {{ list_text('case when matters and not is_known then earlier_id end', ', ') }} as unknown_periods
    from earlier
    group by program_id, period_id, entity_id, measure_id
),

-- A cumulative share improves only by a member who is newly screened, never because others have left.
looked_back as (
    select
        targets.*,
        history.unknown_periods,
        coalesce(targets.carried, history.last_top) as last_top,
        case when targets.roll_over = 'shares' then targets.bottom else history.last_bottom end as last_bottom,
        coalesce(
            targets.carried * targets.unit >= targets.annual_top * 1000000, history.met_annual_goal, false
        ) as needs_any_improvement
    from {{ ref('point_targets') }} as targets
    left join history on {{ same_entity('targets', 'history', ['measure_id']) }}
),

compared as (
    select
        *,
        missing_input is null and qualifies as is_scored,
        {{ point_progress('needs_any_improvement') }}
    from looked_back
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    component_id,
    points,
    scale_id,
    goal_kind,
    direction,
    qualifies,
    needs_any_improvement,
    last_top,
    last_bottom,
    missing_input,
    source,
    baseline_period_id,
    baseline_source,
    case when is_scored then unknown_periods end as unknown_periods,
    case when is_known then {{ rounded_ratio('top', 'bottom', 6) }} end as scored_value,
    case when goal_kind <> 'level' or origin_top > 0 then {{ rounded_ratio('origin_top', 'unit', 6) }} end as baseline,
    case
        when needs_any_improvement then {{ rounded_ratio('last_top', 'last_bottom', 6) }}
        else {{ from_millionths(quotient('2 * target_top + unit', '2 * unit')) }}
    end as target,
    {{ from_millionths(quotient('2 * annual_top + unit', '2 * unit')) }} as goal,
    case when is_scored then reaches_target end as is_met,
    case when is_scored then {{ point_attainment() }} end as attainment,
    case
        when counts_events and is_known then {{ rounded_ratio('12000 * top', 'months * bottom', 2) }}
    end as annual_rate_per_1000,
    case
        when counts_events and goal_kind <> 'level' then {{ rounded_ratio('12000 * origin_top', 'months * unit', 2) }}
    end as annual_baseline_per_1000
from compared
