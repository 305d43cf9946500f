-- One entity's rank in one component, as a later period reads it: the closed one, or else this build's.
-- Ranks are relative, so a component's are all closed or all this build's: nobody joins a closed ranking.
with frozen as (
    select
        *,
        bool_or(is_known) over (partition by program_id, period_id, component_id) as was_ranked
    from {{ ledger_table('component_ranks') }} as ranks
)

select
    program_id,
    period_id,
    entity_id,
    component_id,
    average_percentile,
    is_known,
    is_eligible,
    false as has_unsettled_peers
from frozen
where was_ranked

union all

select
    ranks.program_id,
    ranks.period_id,
    ranks.entity_id,
    ranks.component_id,
    ranks.average_percentile,
    ranks.is_known,
    ranks.is_eligible,
    ranks.has_unsettled_peers
from {{ ref('component_ranks') }} as ranks
where not exists (
        select 1 from frozen
        where frozen.was_ranked
            and frozen.program_id = ranks.program_id
            and frozen.period_id = ranks.period_id
            and frozen.component_id = ranks.component_id
    )
