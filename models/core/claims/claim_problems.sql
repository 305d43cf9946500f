-- One claim whose identity or chain makes no sense. Any row here stops the build.
with shared_ids as (
    select claim_key
    from {{ ref('tangled_rows') }}
    where is_uneven and claim_action = 'original' and claim_status <> 'deleted'
    group by claim_key
    having min(person_id) <> max(person_id)
)

select
    sent.source_file,
    sent.source_row,
    'claim_id' as column_name,
    'claim "' || sent.claim_id || '" is billed for more than one member; if two systems sent it, name them in '
    || 'data_source' as cause
from {{ ref('tangled_rows') }} as sent
inner join shared_ids on sent.claim_key = shared_ids.claim_key

union all

select
    source_file,
    source_row,
    'original_claim_id' as column_name,
    'the adjustments of claim "' || claim_key || '" run in a circle, or 90 deep' as cause
from {{ ref('claim_chains') }}
where is_endless
