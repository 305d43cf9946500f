-- One requirement of one entity in one period, and whether it was met in time and in number.
with asked as (
    select
        entities.program_id,
        entities.period_id,
        entities.entity_id,
        terms.checklist_id,
        terms.requirement_id,
        terms.requirement_name,
        coalesce(terms.any_of, terms.requirement_id) as any_of,
        terms.due_date,
        terms.min_quantity,
        row_number() over (
            partition by
                entities.program_id, entities.period_id, entities.entity_id, terms.checklist_id, terms.requirement_id
            order by terms.period_id is null
        ) as precedence
    from {{ ref('period_entities') }} as entities
    inner join {{ ref('stg_requirements') }} as terms
        on entities.program_id = terms.program_id and entities.period_id = coalesce(terms.period_id, entities.period_id)
)

select
    asked.program_id,
    asked.period_id,
    asked.entity_id,
    asked.checklist_id,
    asked.requirement_id,
    asked.requirement_name,
    asked.any_of,
    asked.due_date,
    attested.met_date,
    attested.quantity,
    case
        when attested.met_date is null then 'not_attested'
        when attested.met_date > asked.due_date then 'late'
        when coalesce(attested.quantity, 1) < asked.min_quantity then 'too_few'
        else 'met'
    end as outcome
from asked
left join {{ ref('stg_attestation') }} as attested
    on {{ same_entity('asked', 'attested') }}
    and asked.requirement_id = attested.requirement_id
where asked.precedence = 1
