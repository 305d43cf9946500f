-- One entity's qualifiers taken together: the share that the weighted ones leave it, and whether a gate is shut.
select
    program_id,
    period_id,
    entity_id,
    cast(sum(cast(weight as decimal(7, 6)) * cast(share as decimal(7, 6))) as decimal(9, 8)) as qualifier_share,
    bool_or(weight is null and share = 0) as fails_gate
from {{ ref('qualifier_results') }}
group by program_id, period_id, entity_id
