-- One component's PMPM from the band that each of its measures reached.
select
    components.payment_id,
    components.program_id,
    components.period_id,
    components.entity_id,
    components.component_id,
    cast(coalesce(sum(scores.pmpm), 0) as decimal(18, 6)) as pmpm,
    cast(sum(scores.top_pmpm) as decimal(18, 6)) as top_pmpm,
    min(scores.lowest_pmpm) as lowest_pmpm,
    {{ list_text(
        "scores.measure_id || ' of ' || " ~ percent_text('scores.scored_value')
        ~ " || ' against a network rate of ' || " ~ percent_text('scores.baseline'), ', '
    ) }} as basis,
    case
        when count(scores.measure_id) = 0 then 'no measure is scored by band'
        else {{ list_text("case when scores.top_pmpm is null then 'no rows in bands for ' || scores.measure_id end") }}
    end as missing_input,
    case when not bool_or(scores.qualifies) then 'no measure has a large enough denominator' end as not_eligible,
    case
        when bool_or(scores.has_unsettled_network) then 'results in the network rate are provisional or missing'
    end as provisional
from {{ ref('entity_components') }} as components
left join {{ ref('peer_scores') }} as scores on {{ same_entity('components', 'scores', ['component_id']) }}
where components.mechanism = 'network_bands'
group by
    components.payment_id, components.program_id, components.period_id, components.entity_id, components.component_id
