-- One combination of diagnoses and ICD procedures that the claims use.
with sent as (
    select distinct
        icd_edition,
        principal_diagnosis_code,
        diagnosis_codes,
        procedure_codes
    from {{ ref('claim_lines') }}
)

select
    {{ diagnosis_set_id('sent') }} as set_id,
    *
from sent
