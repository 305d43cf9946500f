-- One payment's qualifiers taken together: the share that the weighted ones leave it, whether a gate is shut, and what
-- is left of a potential that it shares with other components.
with qualifiers as (
    select
        program_id,
        period_id,
        entity_id,
        cast(sum(cast(weight as decimal(7, 6)) * cast(share as decimal(7, 6))) as decimal(9, 8)) as qualifier_share,
        bool_or(weight is null and share = 0) as fails_gate
    from {{ ref('qualifier_results') }}
    group by program_id, period_id, entity_id
),

running as (
    select
        components.payment_id,
        shares.qualifier_share,
        coalesce(shares.fails_gate, false) as fails_gate,
        cast(case when components.weight < 1 then funding.potential end as decimal(20, 2)) as potential,
        cast(sum(funding.potential) over ({{ by_funding('components') }}) as decimal(20, 2)) as potential_so_far
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    left join qualifiers as shares on {{ same_entity('components', 'shares') }}
)

select
    payment_id,
    qualifier_share,
    fails_gate,
    potential,
    {{ part_in_cents('potential_so_far * qualifier_share', 'potential * qualifier_share') }} as qualified_potential
from running
