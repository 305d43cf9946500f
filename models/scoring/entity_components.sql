-- One payment component of one entity in a paid period.
select
    entities.program_id || '/' || entities.period_id || '/' || entities.entity_id || '/' || components.component_id
        as payment_id,
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    components.component_id,
    components.component_name,
    components.mechanism,
    components.funding,
    components.amount,
    components.scale_id,
    entities.waiver_checklist_id,
    cast(coalesce(components.weight, 1) as decimal(7, 6)) as weight
from {{ ref('period_entities') }} as entities
inner join {{ ref('stg_components') }} as components on entities.program_id = components.program_id
where entities.is_paid
