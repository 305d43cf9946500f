-- One component's PMPM from its average percentile rank, on the scale of the same name.
with extents as (
    select
        program_id,
        scale_id,
        min(from_value) as first_tier,
        max(step_result) as top_pmpm,
        min(nullif(step_result, 0)) as lowest_pmpm
    from {{ ref('scale_steps') }}
    group by program_id, scale_id
)

select
    components.payment_id,
    components.program_id,
    components.period_id,
    components.entity_id,
    components.component_id,
    ranks.average_percentile,
    ranks.ranked_measures,
    steps.from_value as tier,
    next_steps.from_value as next_tier,
    next_steps.step_result as next_pmpm,
    coalesce(steps.step_result, 0) as pmpm,
    extents.top_pmpm,
    extents.lowest_pmpm,
    'average rank of ' || {{ number_text('ranks.average_percentile') }} || ' in '
    || cast(ranks.ranked_measures as string) || ' measures' as basis,
    case
        when extents.scale_id is null then 'no scale ' || components.component_id || ' in scales'
        when ranks.component_id is null then 'no measure is scored by rank'
    end as missing_input,
    case when ranks.ranked_measures = 0 then 'no measure has a large enough denominator' end as not_eligible,
    case when ranks.has_unsettled_peers then 'results of peers are provisional or missing' end as provisional
from {{ ref('entity_components') }} as components
left join {{ ref('component_ranks') }} as ranks on {{ same_entity('components', 'ranks', ['component_id']) }}
left join extents on components.program_id = extents.program_id and components.component_id = extents.scale_id
left join {{ ref('scale_steps') }} as steps
    on {{ on_step('steps', 'components.program_id', 'components.component_id', 'ranks.average_percentile') }}
left join {{ ref('scale_steps') }} as next_steps
    on components.program_id = next_steps.program_id
    and components.component_id = next_steps.scale_id
    and next_steps.from_value = case when steps.from_value is null then extents.first_tier else steps.next_value end
where components.mechanism = 'rank_tiers'
