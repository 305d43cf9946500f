-- One component that earns its funding when every one of its measures meets its target.
with outcomes as (
    select
        components.payment_id,
        funding.potential,
        funding.arithmetic,
        count(scores.measure_id) as measure_count,
        case when count(scores.is_met) > 0 then count_if(scores.is_met) end as met_count,
        {{ list_text("case when scores.target is null then 'no target for ' || scores.measure_id end") }} as no_target,
        {{ list_text(
            "case when not scores.qualifies then 'too few members in the denominator of ' || scores.measure_id end"
        ) }} as too_few
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    left join {{ ref('target_scores') }} as scores
        on components.program_id = scores.program_id
        and components.period_id = scores.period_id
        and components.entity_id = scores.entity_id
        and components.component_id = scores.component_id
    where components.mechanism = 'all_targets'
    group by components.payment_id, funding.potential, funding.arithmetic
)

select
    payment_id,
    potential,
    case when met_count = measure_count then potential else 0 end as earned,
    arithmetic || '; ' || cast(met_count as string) || ' of ' || cast(measure_count as string) || ' targets met'
        as arithmetic,
    nullif(concat_ws(
        '; ',
        case when measure_count = 0 then 'no measure is scored against a target' end,
        no_target
    ), '') as missing_input,
    too_few as not_eligible,
    cast(null as string) as provisional
from outcomes
