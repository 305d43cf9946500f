-- One test or vaccine dose known from outside claims. A code's shape tells its system.
select
    coalesce(lab_result_id, 'lab_result') as record_id,
    person_id,
    test_date as record_date,
    case when code like '%-%' then 'loinc' else 'hcpcs' end as code_system,
    code,
    result,
    unit
from {{ ref('stg_lab_result') }}
where not is_withdrawn and test_date is not null

union

select
    coalesce(immunization_id, 'immunization') as record_id,
    person_id,
    occurrence_date as record_date,
    case when length(code) = 5 then 'hcpcs' else 'cvx' end as code_system,
    code,
    null as result,
    null as unit
from {{ ref('stg_immunization') }}
where was_given and occurrence_date is not null
