-- One list that one test belongs to, billed or reported by a laboratory, in a measurement year of a period.
{%- set lists %}
    (
        'a1c_test', 'a1c_under_7', 'a1c_under_8', 'glucose_test', 'cholesterol_test', 'urine_protein_test',
        'potassium_test', 'creatinine_test', 'digoxin_test'
    )
{%- endset %}

with years as (
    select
        period_key,
        program_id,
        min(period_start) as first_day,
        max(period_end) as last_day
    from {{ ref('windows') }}
    where family_id in ('cdc', 'mpm', 'ssd', 'apm')
    group by period_key, program_id
)

select
    years.period_key,
    events.person_id,
    events.list_id,
    events.claim_id,
    events.service_date as test_date,
    cast(null as string) as result,
    cast(null as string) as unit
from years
inner join {{ ref('events') }} as events
    on years.period_key = events.period_key and events.service_date between years.first_day and years.last_day
where events.list_id in {{ lists }}

union all

select
    years.period_key,
    records.person_id,
    records.list_id,
    records.record_id as claim_id,
    records.record_date as test_date,
    records.result,
    records.unit
from years
inner join {{ ref('program_members') }} as in_program on years.program_id = in_program.program_id
inner join {{ ref('clinical_events') }} as records
    on in_program.person_id = records.person_id and records.record_date between years.first_day and years.last_day
where records.list_id in {{ lists }}
