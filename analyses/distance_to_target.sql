-- How far is each entity from each target, in percentage points? The narrowest misses come first.
select
    program_id,
    period_id,
    entity_id,
    measure_id,
    scored_value,
    target,
    round(100 * abs(scored_value - target), 2) as points_away
from {{ ref('scores') }}
where qualifies and not is_met
order by points_away
