-- One entity's result against one target. A stated target governs; gap closure serves where there is none.
with terms as (
    select
        rates.*,
        ranks.percentile,
        goals.goal,
        goals.top_performer_goal,
        cast(goals.gap_share as decimal(7, 6)) as gap_share,
        coalesce(targets.stated_baseline, targets.earlier_baseline) as baseline,
        targets.stated_target,
        -- A goal from the top performer rests on everyone's baseline.
        case
            when targets.stated_target is null and (
                    (targets.earlier_baseline is not null and targets.baseline_source = 'computed')
                    or goals.rests_on_computed
                )
                then targets.baseline_period_id
        end as computed_baseline_period_id
    from {{ ref('scored_rates') }} as rates
    inner join {{ ref('entity_targets') }} as targets on {{ same_entity('rates', 'targets', ['measure_id']) }}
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

aimed as (
    select
        *,
        -- Both sides of a comparison round, or neither.
        coalesce({{ rounded('stated_target', 'coalesce(rate_decimals, 6)') }}, gap_closure_target) as target
    from closed
),

compared as (
    select
        aimed.*,
        {{ meets('aimed', 'aimed.target', direction('aimed.lower_is_better')) }} as reaches_target
    from aimed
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
    computed_baseline_period_id,
    goal,
    top_performer_goal,
    gap_closure_target,
    target,
    case
        when not is_known or target is null then null
        when not qualifies then false
        else reaches_target
    end as is_met
from compared
