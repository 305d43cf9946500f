-- One claim line as it was sent. Repeated columns become one space-separated text each.
{{ config(materialized='view') }}

{%- set diagnoses = numbered_columns('medical_claim', 'diagnosis_code_') %}
{%- set procedures = numbered_columns('medical_claim', 'procedure_code_') %}
{%- set modifiers = numbered_columns('medical_claim', 'hcpcs_modifier_') %}

with sent as (
    select
        *,
        -- ICD-9 and ICD-10 share spellings (E and V codes), so the edition must be known.
        -- The US changed in October 2015.
        case
            when diagnosis_code_type like '%10%' then 'icd10'
            when diagnosis_code_type like '%9%' then 'icd9'
            when coalesce(discharge_date, claim_end_date, claim_start_date) < cast('2015-10-01' as date) then 'icd9'
            else 'icd10'
        end as icd_edition
    from {{ input_table('medical_claim') }} as input_rows
)

select
    claim_id,
    claim_line_number,
    person_id,
    lower(claim_type) in ('institutional', 'i', 'facility') as is_institutional,
    claim_start_date,
    claim_end_date,
    claim_line_start_date,
    admission_date,
    case when discharge_date < {{ distant_future() }} then discharge_date end as discharge_date,
    {{ point_of_origin('admit_source_code') }} as admit_source_code,
    {{ zero_padded('discharge_disposition_code', 2) }} as discharge_status,
    {{ zero_padded('place_of_service_code', 2) }} as place_of_service_code,
    {{ bill_type('bill_type_code') }} as bill_type_code,
    {{ zero_padded('revenue_center_code', 4) }} as revenue_code,
    {{ zero_padded('hcpcs_code', 5) }} as hcpcs_code,
    upper({{ joined(modifiers) }}) as modifiers,
    rendering_npi,
    billing_npi,
    facility_npi,
    {{ zero_padded('billing_provider_type', 2) }} as billing_provider_type,
    paid_date,
    paid_amount,
    icd_edition,
    {{ undotted('diagnosis_code_1') }} as principal_diagnosis_code,
    {{ undotted(joined(diagnoses)) }} as diagnosis_codes,
    {{ undotted(joined(procedures)) }} as procedure_codes,
    -- Lines repeat a few combinations of codes. A reader that needs only to tell them apart is spared the spelling.
    {{ fingerprint([
        "'line'", 'hcpcs_code', 'revenue_center_code', 'place_of_service_code', 'billing_provider_type', 'bill_type_code'
    ] + modifiers) }} as line_set_id,
    {{ fingerprint(["'diagnosis'", 'icd_edition'] + diagnoses + procedures) }} as diagnosis_set_id,
    coalesce(lower(claim_status), 'paid') as claim_status,
    coalesce(lower(claim_source), 'ffs') as claim_source,
    nullif(original_claim_id, claim_id) as original_claim_id,
    case
        when right(coalesce(claim_frequency_code, substr(bill_type_code, 3)), 1) = '8' then 'void'
        when right(coalesce(claim_frequency_code, substr(bill_type_code, 3)), 1) = '7' then 'replacement'
        when original_claim_id <> claim_id and claim_frequency_code is null then 'replacement'
        when original_claim_id <> claim_id then 'rebill'
        else 'original'
    end as claim_action,
    source_file,
    source_row
from sent
