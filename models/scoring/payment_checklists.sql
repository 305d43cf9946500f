-- One checklist that one payment rests on.
select
    payment_id,
    case when mechanism = 'checklist' then component_id else waiver_checklist_id end as checklist_id
from {{ ref('entity_components') }}
where mechanism = 'checklist' or (mechanism = 'points' and waiver_checklist_id is not null)

union

select
    components.payment_id,
    items.item_id as checklist_id
from {{ ref('entity_components') }} as components
inner join {{ ref('point_items') }} as items on {{ same_entity('components', 'items', ['component_id']) }}
where items.goal_kind = 'checklist' and components.waiver_checklist_id is null

union

select
    levels.payment_id,
    levels.checklist_id
from {{ ref('component_levels') }} as levels
inner join {{ ref('level_results') }} as results
    on levels.payment_id = results.payment_id and levels.tier = results.tier
where levels.checklist_id is not null and results.is_decisive
