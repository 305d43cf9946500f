-- One tangled claim, with the last day on which its lines stand as they were sent.
-- That is null if they never do: it is a void, was superseded at once, or is uneven.
select
    tangled.claim_id,
    versions.known_through
from {{ ref('tangled_claims') }} as tangled
left join {{ ref('claim_versions') }} as versions on tangled.claim_id = versions.claim_id and not tangled.is_uneven
