-- One row of a tangled claim, as it was sent.
select sent.*
from {{ ref('stg_medical_claim') }} as sent
inner join {{ ref('tangled_claims') }} as tangled on {{ fingerprint(['sent.claim_id']) }} = tangled.claim_key
