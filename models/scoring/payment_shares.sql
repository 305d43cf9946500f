-- One payment's qualifiers, and what they leave of a potential that it shares with other components.
with running as (
    select
        components.payment_id,
        shares.qualifier_share,
        coalesce(shares.fails_gate, false) as fails_gate,
        cast(case when components.weight < 1 then funding.potential end as decimal(20, 2)) as potential,
        cast(sum(funding.potential) over ({{ by_funding('components') }}) as decimal(20, 2)) as potential_so_far
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    left join {{ ref('qualifier_shares') }} as shares on {{ same_entity('components', 'shares') }}
)

select
    payment_id,
    qualifier_share,
    fails_gate,
    potential,
    {{ part_in_cents('potential_so_far * qualifier_share', 'potential * qualifier_share') }} as qualified_potential
from running
