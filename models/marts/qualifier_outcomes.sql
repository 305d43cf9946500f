-- One entity's result on one gate or qualifier in one period.
with recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        qualifier_id,
        weight,
        measured,
        share,
        reason
    from {{ ref('qualifier_results') }}
)

{{ keep_closed('recomputed') }}
