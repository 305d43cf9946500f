-- One claim that needs resolving. The rest, nine in ten or so, are final as they were sent.
-- A claim that adjusts or is adjusted needs its dates worked out. An uneven one needs its lines sorted out too: it
-- repeats, deletes or reverses a line, or has lines that disagree.
-- To take a plain claim for either only costs time.
{%- set header = fingerprint([
    'person_id', 'paid_date', 'claim_action', 'claim_source', 'data_source', 'rendering_npi is null', 'billing_npi',
    'facility_npi', 'bill_type_code', 'diagnosis_set_id',
]) %}

with claims as (
    select
        claim_id,
        bool_or(claim_action <> 'original') as is_adjustment,
        bool_or(claim_status = 'deleted')
        or min({{ header }}) <> max({{ header }})
        or bit_count(bit_or({{ single_bit('abs(claim_line_number) % 62') }})) < count(*) as is_uneven
    from {{ ref('stg_medical_claim') }}
    group by claim_id
),

tangled as (
    select
        claim_id,
        is_uneven
    from claims
    where is_adjustment or is_uneven

    union all

    select
        original_claim_id as claim_id,
        false as is_uneven
    from {{ ref('stg_medical_claim') }}
    where original_claim_id is not null

    union all

    select
        claim_id,
        true as is_uneven
    from {{ ref('claim_reversals') }}
)

select
    claim_id,
    bool_or(is_uneven) as is_uneven
from tangled
group by claim_id
