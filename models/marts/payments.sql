-- One entity's payment for one component in one period.
with recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        component_id,
        potential_amount,
        earned_amount,
        status,
        reason,
        component_name,
        arithmetic
    from {{ ref('settled_payments') }}
)

{{ keep_closed('recomputed') }}
