-- One component whose funding is split evenly among its qualifying measures; each earns its part by meeting its target.
with outcomes as (
    select
        components.payment_id,
        components.funding,
        funding.potential,
        funding.arithmetic,
        count(scores.measure_id) as measure_count,
        count(case when scores.qualifies then 1 end) as qualifying_count,
        count(case when scores.is_met then 1 end) as met_count,
        {{ list_text(
            "case when scores.qualifies and scores.target is null then 'no target for ' || scores.measure_id end"
        ) }} as no_target
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    left join {{ ref('target_scores') }} as scores
        on components.program_id = scores.program_id
        and components.period_id = scores.period_id
        and components.entity_id = scores.entity_id
        and components.component_id = scores.component_id
    where components.mechanism = 'per_measure'
    group by components.payment_id, components.funding, funding.potential, funding.arithmetic
)

select
    payment_id,
    qualifying_count,
    met_count,
    {{ share_of('potential', 1, 'qualifying_count') }} as funding_per_measure,
    potential,
    coalesce({{ share_of('potential', 'met_count', 'qualifying_count') }}, 0) as earned,
    arithmetic || '; ' || cast(met_count as string) || ' of ' || cast(qualifying_count as string)
    || ' qualifying measures met' as arithmetic,
    case
        when funding is null then 'no funding in components'
        when measure_count = 0 then 'no measure is scored against a target'
        else no_target
    end as missing_input,
    case when qualifying_count = 0 then 'no measure has a large enough denominator' end as not_eligible,
    cast(null as string) as provisional
from outcomes
