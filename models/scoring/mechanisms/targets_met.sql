-- One component that pays for targets met. Under `all_targets` every measure must meet its own; under `per_measure`
-- each qualifying measure earns an even part.
with outcomes as (
    select
        components.payment_id,
        components.mechanism,
        components.funding,
        funding.potential,
        funding.arithmetic,
        count(scores.measure_id) as measure_count,
        count(case when scores.qualifies then 1 end) as qualifying_count,
        count(case when scores.is_met then 1 end) as met_count,
        {{ list_text("case when scores.target is null and (scores.qualifies or components.mechanism = 'all_targets')
            then 'no target for ' || scores.measure_id end") }} as no_target,
        {{ list_text(
            "case when not scores.qualifies then 'too few members in the denominator of ' || scores.measure_id end"
        ) }} as too_few
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    left join {{ ref('target_scores') }} as scores on {{ same_entity('components', 'scores', ['component_id']) }}
    where components.mechanism in ('all_targets', 'per_measure')
    group by components.payment_id, components.mechanism, components.funding, funding.potential, funding.arithmetic
)

select
    payment_id,
    mechanism,
    measure_count,
    qualifying_count,
    met_count,
    {{ share_of('potential', 1, 'qualifying_count') }} as funding_per_measure,
    potential,
    {{ target_dollars('met_count') }} as earned,
    arithmetic || '; ' || cast(met_count as string) || ' of ' || case mechanism
        when 'all_targets' then cast(measure_count as string) || ' targets met'
        else cast(qualifying_count as string) || ' qualifying measures met'
    end as arithmetic,
    case
        when funding is null then 'no funding in components'
        when measure_count = 0 then 'no measure is scored against a target'
        else no_target
    end as missing_input,
    case
        when mechanism = 'all_targets' then too_few
        when qualifying_count = 0 then 'no measure has a large enough denominator'
    end as not_eligible,
    cast(null as string) as provisional
from outcomes
