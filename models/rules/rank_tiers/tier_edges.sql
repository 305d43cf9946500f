-- For opportunities: the rank at which one result alone would lift its component to a higher tier.
select
    results.result_id,
    results.percentile + steps.from_value * ranks.ranked_measures - ranks.percentile_sum as edge_percentile
from {{ ref('settled_results') }} as results
inner join {{ ref('component_ranks') }} as ranks on {{ same_entity('results', 'ranks', ['component_id']) }}
inner join {{ ref('scale_steps') }} as steps
    on results.program_id = steps.program_id
    and results.component_id = steps.scale_id
    and ranks.average_percentile < steps.from_value
where results.rule_id = 'rank_tiers'
