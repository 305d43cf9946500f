-- One entity's score on one item in one period.
select
    program_id,
    period_id,
    entity_id,
    measure_id,
    qualifies,
    baseline,
    target,
    is_met,
    cast(null as decimal(18, 6)) as percentile,
    cast(null as decimal(18, 6)) as points,
    cast(null as decimal(18, 6)) as points_possible,
    component_id,
    rounded_rate as scored_value,
    goal
from {{ ref('target_scores') }}
