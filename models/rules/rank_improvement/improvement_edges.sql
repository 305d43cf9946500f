-- For opportunities: the rank at which one result alone would give its component the gain that is asked.
select
    results.result_id,
    results.percentile + (earlier.previous_percentile + earlier.threshold) * ranks.ranked_measures
    - ranks.percentile_sum as edge_percentile
from {{ ref('previous_ranks') }} as earlier
inner join {{ ref('settled_results') }} as results
    on {{ same_entity('earlier', 'results') }} and earlier.ranked_component_id = results.component_id
inner join {{ ref('component_ranks') }} as ranks on {{ same_entity('results', 'ranks', ['component_id']) }}
