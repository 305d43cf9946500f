-- One distinct code that the input uses.
with stay_headers as (
    select distinct
        discharge_status,
        admit_source_code
    from {{ ref('stg_medical_claim') }}
)

select distinct
    code_system,
    code
from {{ ref('set_codes') }}
union
select distinct
    'discharge_status' as code_system,
    discharge_status as code
from stay_headers
union
select distinct
    'point_of_origin' as code_system,
    admit_source_code as code
from stay_headers
union
select distinct
    'aid_code' as code_system,
    aid_code as code
from {{ ref('stg_eligibility') }}
union
select distinct
    'ndc' as code_system,
    ndc_code as code
from {{ ref('stg_pharmacy_claim') }}
union
select distinct
    code_system,
    code
from {{ ref('clinical_records') }}
