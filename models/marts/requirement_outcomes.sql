-- One deliverable or other requirement of one entity in one period.
with recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        checklist_id,
        requirement_id,
        requirement_name,
        due_date,
        met_date,
        quantity,
        outcome
    from {{ ref('requirement_results') }}
)

{{ keep_closed('recomputed') }}
