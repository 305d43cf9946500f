-- One entity's claims in one diagnosis category and period.
select
    program_id,
    period_id,
    entity_id,
    list_id,
    cast(claims as bigint) as claims,
    members,
    cast(paid_amount as decimal(18, 2)) as paid_amount,
    claims_in_any_position
from {{ ref('claim_category_totals') }}
