-- One improvement payment's PMPM, over the components that it follows.
with totals as (
    select
        scenario_id,
        payment_id,
        case when count(*) = 1 then max(rank_gain) end as rank_gain,
        coalesce(sum(case when is_earned then offered_pmpm end), 0) as pmpm,
        bool_and(coalesce((is_earned and offered_pmpm > 0) or is_replaced, false)) as is_highest,
        {{ list_text('arithmetic') }} as arithmetic,
        {{ list_text('missing_input') }} as missing_input,
        case when bool_and(not_eligible is not null) then {{ list_text('not_eligible') }} end as not_eligible,
        {{ list_text('provisional') }} as provisional
    from {{ ref('improvement_parts') }}
    group by scenario_id, payment_id
)

select
    *,
    -- It stands in for the other component's dollars, so until it is earned it adds nothing to what is at stake.
    pmpm as top_pmpm,
    pmpm as progress
from totals
