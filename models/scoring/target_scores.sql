-- One entity's result against one target. A stated target governs; gap closure serves where there is none.
with terms as (
    select
        rates.*,
        ranks.percentile,
        goals.goal,
        goals.top_performer_goal,
        cast(goals.gap_share as decimal(7, 6)) as gap_share,
        case when own.measure_id is not null then own.baseline else common.baseline end as baseline,
        case when own.measure_id is not null then own.target else common.target end as stated_target
    from {{ ref('scored_rates') }} as rates
    left join {{ ref('stg_targets') }} as own
        on rates.program_id = own.program_id
        and rates.period_id = own.period_id
        and rates.measure_id = own.measure_id
        and rates.entity_id = own.entity_id
    left join {{ ref('stg_targets') }} as common
        on rates.program_id = common.program_id
        and rates.period_id = common.period_id
        and rates.measure_id = common.measure_id
        and common.entity_id is null
    left join {{ ref('gap_closure_goals') }} as goals
        on rates.program_id = goals.program_id
        and rates.period_id = goals.period_id
        and rates.measure_id = goals.measure_id
    left join {{ ref('peer_ranks') }} as ranks
        on rates.program_id = ranks.program_id
        and rates.period_id = ranks.period_id
        and rates.measure_id = ranks.measure_id
        and rates.entity_id = ranks.entity_id
    where rates.scoring_method = 'target' and rates.is_paid
),

closed as (
    select
        *,
        {{ rounded('baseline + gap_share * (goal - baseline)', 'coalesce(rate_decimals, 6)') }} as gap_closure_target
    from terms
),

compared as (
    select
        *,
        coalesce(stated_target, gap_closure_target) as target,
        -- With no rounding asked for, cross-multiplying compares exactly.
        case
            when rate_decimals is not null then rounded_rate - coalesce(stated_target, gap_closure_target)
            else numerator - coalesce(stated_target, gap_closure_target) * denominator
        end as excess
    from closed
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    component_id,
    source,
    numerator,
    denominator,
    coalesce(rounded_rate, case when is_known then {{ rounded_ratio('numerator', 'denominator', 6) }} end)
        as scored_value,
    qualifies,
    percentile,
    baseline,
    goal,
    top_performer_goal,
    gap_closure_target,
    target,
    case
        when not is_known or target is null then null
        when not qualifies then false
        when lower_is_better then excess <= 0
        else excess >= 0
    end as is_met
from compared
