-- For opportunities: one result whose every rise in rank may add to a bonus.
select
    results.result_id,
    true as is_every_rank_an_edge
from {{ ref('ranked_components') }} as terms
inner join {{ ref('settled_results') }} as results
    on {{ same_entity('terms', 'results') }} and terms.ranked_component_id = results.component_id
where terms.rule_id = 'rank_bonus'
