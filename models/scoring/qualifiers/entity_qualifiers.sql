-- One qualifier that one entity faces in a paid period, with its terms.
select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    terms.qualifier_id,
    terms.weight,
    terms.threshold,
    terms.scale_id
from {{ ref('period_entities') }} as entities
inner join {{ ref('stg_qualifiers') }} as terms on entities.program_id = terms.program_id
where entities.is_paid
