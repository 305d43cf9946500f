-- One row of a tangled claim that was not deleted, and is not a reversal. A row that was reversed stands twice: as
-- it was sent, and with `is_reversed` from the day of the reversal.
-- A deleted row also erases earlier copies of its line, as if never sent.
{{ config(materialized='view') }}

with deletions as (
    select
        claim_key,
        claim_line_number,
        claim_action,
        max(coalesce(paid_date, {{ distant_future() }})) as deleted_through
    from {{ ref('tangled_rows') }}
    where claim_status = 'deleted'
    group by claim_key, claim_line_number, claim_action
),

kept as (
    select
        sent.*,
        coalesce(sent.paid_date, {{ distant_past() }}) as sent_date,
        reversals.reversed_date
    from {{ ref('tangled_rows') }} as sent
    left join deletions
        on sent.claim_key = deletions.claim_key
        and sent.claim_line_number = deletions.claim_line_number
        and sent.claim_action = deletions.claim_action
    left join {{ ref('claim_reversals') }} as reversals on sent.row_id = reversals.row_id
    where (deletions.claim_key is null or sent.paid_date > deletions.deleted_through)
        and coalesce(reversals.fate, 'reversed') in ('reversed', 'recoupment')
)

select
    *,
    sent_date as known_from,
    false as is_reversed
from kept

union all

select
    *,
    greatest(reversed_date, sent_date) as known_from,
    true as is_reversed
from kept
where reversed_date is not null
