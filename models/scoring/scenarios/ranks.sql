-- One entity's average percentile rank over the measures of one component, in one scenario.
select
    scenario_id,
    program_id,
    period_id,
    entity_id,
    component_id,
    count(percentile) as ranked_measures,
    sum(percentile) as percentile_sum,
    {{ average_rank('sum(percentile)', 'count(percentile)') }} as average_percentile,
    bool_or(has_unsettled_peers) as has_unsettled_peers
from {{ ref('results') }}
where is_compared and payment_id is not null
group by scenario_id, program_id, period_id, entity_id, component_id
