-- One payment's PMPM from its average percentile rank, on the scale of the same name.
with extents as (
    select
        program_id,
        scale_id,
        max(step_result) as top_pmpm,
        min(nullif(step_result, 0)) as lowest_pmpm
    from {{ ref('scale_steps') }}
    group by program_id, scale_id
)

select
    stakes.scenario_id,
    stakes.payment_id,
    stakes.program_id,
    stakes.period_id,
    stakes.entity_id,
    stakes.component_id,
    ranks.ranked_measures,
    ranks.average_percentile,
    steps.from_value as tier,
    coalesce(steps.step_result, 0) as pmpm,
    extents.top_pmpm,
    extents.lowest_pmpm,
    coalesce(steps.step_result, 0) as progress,
    coalesce(steps.step_result >= extents.top_pmpm, false) as is_highest,
    'average rank of ' || {{ number_text('ranks.average_percentile') }} || ' in '
    || cast(ranks.ranked_measures as string) || ' measures' as arithmetic,
    case when ranks.ranked_measures = 0 then 'no measure has a large enough denominator' end as not_eligible,
    case when ranks.has_unsettled_peers then 'results of peers are provisional or missing' end as provisional
from {{ ref('stakes') }} as stakes
inner join {{ ref('ranks') }} as ranks on {{ same_entity('stakes', 'ranks', ['component_id', 'scenario_id']) }}
inner join extents on stakes.program_id = extents.program_id and stakes.component_id = extents.scale_id
left join {{ ref('scale_steps') }} as steps
    on {{ on_step('steps', 'stakes.program_id', 'stakes.component_id', 'ranks.average_percentile') }}
where stakes.rule_id = 'rank_tiers'
