-- One measure's attainment: the progress made from its origin, as a share of the progress asked for.
-- Once an earlier period has met the annual goal, any improvement on the last period is full attainment.
with earlier as (
    select
        targets.program_id,
        targets.period_id,
        targets.entity_id,
        targets.measure_id,
        periods.period_id as earlier_id,
        coalesce(rates.is_known, false) as is_known,
        coalesce(rates.qualifies, false) as qualifies,
        {{ rate_top('rates') }} as top,
        {{ rate_bottom('rates') }} as bottom,
        rates.qualifies and targets.direction * (
            {{ rate_top('rates') }} * targets.unit * 1000000 - targets.annual_top * {{ rate_bottom('rates') }}
        ) >= 0 as met_annual_goal,
        row_number() over (
            partition by targets.program_id, targets.period_id, targets.entity_id, targets.measure_id
            order by coalesce(rates.qualifies, false) desc, periods.end_date desc, periods.period_id asc
        ) as recency
    from {{ ref('point_targets') }} as targets
    inner join {{ ref('program_periods') }} as periods
        on targets.program_id = periods.program_id
        and targets.baseline_period_id is not distinct from periods.baseline_period_id
        and targets.end_date > periods.end_date
    left join {{ ref('look_back_rates') }} as rates
        on periods.program_id = rates.program_id
        and periods.period_id = rates.period_id
        and targets.entity_id = rates.entity_id
        and targets.measure_id = rates.measure_id
    where targets.annual_top is not null and periods.is_paid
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
        {{ list_text('case when not is_known then earlier_id end', ', ') }} as unknown_periods
    from earlier
    group by program_id, period_id, entity_id, measure_id
),

compared as (
    select
        targets.*,
        history.last_top,
        history.last_bottom,
        history.unknown_periods,
        coalesce(history.met_annual_goal, false) as needs_any_improvement,
        targets.missing_input is null and targets.qualifies as is_scored,
        {{ point_progress('history.met_annual_goal') }}
    from {{ ref('point_targets') }} as targets
    left join history on {{ same_entity('targets', 'history', ['measure_id']) }}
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
    case when goal_kind <> 'level' then {{ rounded_ratio('origin_top', 'unit', 6) }} end as baseline,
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
