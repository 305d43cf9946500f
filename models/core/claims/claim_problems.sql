-- One claim whose identity or chain makes no sense. Any row here stops the build.
with shared_ids as (
    select sent.claim_id
    from {{ ref('stg_medical_claim') }} as sent
    inner join {{ ref('tangled_claims') }} as tangled on sent.claim_id = tangled.claim_id
    where tangled.is_uneven and sent.claim_action = 'original' and sent.claim_status <> 'deleted'
    group by sent.claim_id
    having min(sent.person_id) <> max(sent.person_id)
)

select
    sent.source_file,
    sent.source_row,
    'claim_id' as column_name,
    'claim "' || sent.claim_id || '" is billed for more than one member; make claim ids unique across sources' as cause
from {{ ref('stg_medical_claim') }} as sent
inner join shared_ids on sent.claim_id = shared_ids.claim_id

union all

select
    source_file,
    source_row,
    'original_claim_id' as column_name,
    'the adjustments of claim "' || claim_id || '" run in a circle, or 90 deep' as cause
from {{ ref('claim_chains') }}
where is_endless
