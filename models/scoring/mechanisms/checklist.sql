-- One component that earns its funding when the checklist of the same name is complete.
select
    components.payment_id,
    funding.potential,
    case when checklists.is_complete then funding.potential else 0 end as earned,
    funding.arithmetic
    || case when checklists.is_complete then '; every requirement met' else '; not met: ' || checklists.unmet end
        as arithmetic,
    case
        when components.funding is null then 'no funding in components'
        when checklists.checklist_id is null then 'no checklist ' || components.component_id || ' in requirements'
        when checklists.is_complete is null then 'no rows in attestation'
    end as missing_input,
    cast(null as string) as not_eligible,
    cast(null as string) as provisional
from {{ ref('entity_components') }} as components
inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
left join {{ ref('checklist_results') }} as checklists
    on {{ same_entity('components', 'checklists') }}
    and components.component_id = checklists.checklist_id
where components.mechanism = 'checklist'
