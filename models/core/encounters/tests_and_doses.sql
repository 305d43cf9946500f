-- One list that one test, measurement or vaccine dose belongs to, in each period that counts it. It may be billed, or
-- be a row of `lab_result` or `immunization`, whose id then stands for the claim's. It needs no enrollment on its day.
-- Always read it with a condition on `list_id`.
{{ config(materialized='view') }}

select
    period_key,
    person_id,
    list_id,
    claim_id,
    service_date,
    claim_status = 'denied' as is_denied,
    cast(null as string) as result,
    cast(null as string) as unit
from {{ ref('events') }}

union all

select
    periods.period_key,
    records.person_id,
    records.list_id,
    records.record_id as claim_id,
    records.record_date as service_date,
    false as is_denied,
    records.result,
    records.unit
from {{ ref('clinical_events') }} as records
inner join {{ ref('program_members') }} as in_program on records.person_id = in_program.person_id
inner join {{ ref('program_periods') }} as periods on in_program.program_id = periods.program_id
