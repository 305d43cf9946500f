-- One diagnosis, ICD procedure or bill type of a claim version: the codes that belong to the whole claim.
-- Where lines disagree, every diagnosis is kept and the lowest line names the principal one.
with principals as (
    select
        version_id,
        min_by(principal_diagnosis_code, claim_line_number) as code
    from {{ ref('claim_lines') }}
    where principal_diagnosis_code is not null
    group by version_id
),

code_texts as (
    select distinct
        version_id,
        icd_edition,
        diagnosis_codes,
        procedure_codes,
        bill_type_code
    from {{ ref('claim_lines') }}
),

codes as (
    select
        version_id,
        icd_edition || 'cm' as code_system,
        {{ each_word('diagnosis_codes') }} as code
    from code_texts

    union all

    select
        version_id,
        icd_edition || 'pcs' as code_system,
        {{ each_word('procedure_codes') }} as code
    from code_texts

    union all

    select
        version_id,
        'bill_type' as code_system,
        bill_type_code as code
    from code_texts
    where bill_type_code is not null
)

select distinct
    codes.version_id,
    codes.code_system,
    codes.code,
    codes.code_system like '%cm' and coalesce(codes.code = principals.code, false) as is_principal
from codes
left join principals on codes.version_id = principals.version_id
