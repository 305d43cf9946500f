-- One checklist of one entity in one period. Completeness is unknown while nobody has attested anything for it.
with alternatives as (
    select
        program_id,
        period_id,
        entity_id,
        checklist_id,
        any_of,
        bool_or(outcome = 'met') as is_met
    from {{ ref('requirement_results') }}
    group by program_id, period_id, entity_id, checklist_id, any_of
),

attested_periods as (
    select distinct
        program_id,
        period_id
    from {{ ref('stg_attestation') }}
)

select
    alternatives.program_id,
    alternatives.period_id,
    alternatives.entity_id,
    alternatives.checklist_id,
    case when count(attested_periods.period_id) > 0 then bool_and(alternatives.is_met) end as is_complete,
    {{ list_text('case when not alternatives.is_met then alternatives.any_of end', ', ') }} as unmet
from alternatives
left join attested_periods
    on alternatives.program_id = attested_periods.program_id and alternatives.period_id = attested_periods.period_id
group by alternatives.program_id, alternatives.period_id, alternatives.entity_id, alternatives.checklist_id
