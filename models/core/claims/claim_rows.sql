-- One row of a tangled claim that was not deleted.
-- A deleted row also erases earlier copies of its line, as if never sent.
{{ config(materialized='view') }}

with deletions as (
    select
        claim_id,
        claim_line_number,
        claim_action,
        max(coalesce(paid_date, {{ distant_future() }})) as deleted_through
    from {{ ref('stg_medical_claim') }}
    where claim_status = 'deleted'
    group by claim_id, claim_line_number, claim_action
)

select
    sent.*,
    tangled.is_uneven,
    coalesce(sent.paid_date, {{ distant_past() }}) as known_from
from {{ ref('stg_medical_claim') }} as sent
inner join {{ ref('tangled_claims') }} as tangled on sent.claim_id = tangled.claim_id
left join deletions
    on sent.claim_id = deletions.claim_id
    and sent.claim_line_number = deletions.claim_line_number
    and sent.claim_action = deletions.claim_action
where deletions.claim_id is null or sent.paid_date > deletions.deleted_through
