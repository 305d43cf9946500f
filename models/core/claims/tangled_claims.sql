-- One claim that needs resolving: it adjusts or is adjusted, repeats a line, or has lines that disagree.
-- The rest, nine in ten or so, are final as they were sent. To take a plain claim for tangled only costs time.
{%- set header = fingerprint([
    'person_id', 'paid_date', 'claim_source', 'rendering_npi is null', 'bill_type_code',
    'icd_edition', 'principal_diagnosis_code', 'diagnosis_codes', 'procedure_codes',
]) %}

with sent as (
    select
        {{ fingerprint(['claim_id']) }} as claim_key,
        {{ header }} as header_key,
        {{ single_bit('abs(claim_line_number) % 62') }} as line_bit,
        claim_action <> 'original' or claim_status = 'deleted' as is_adjusted
    from {{ ref('stg_medical_claim') }}
)

select claim_key
from sent
group by claim_key
having bool_or(is_adjusted) or min(header_key) <> max(header_key) or bit_count(bit_or(line_bit)) < count(*)

union

select {{ fingerprint(['original_claim_id']) }} as claim_key
from {{ ref('stg_medical_claim') }}
where original_claim_id is not null
