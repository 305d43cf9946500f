-- One unbroken run of a person's enrollment, or of their attribution to one entity of a program.
{{ config(materialized='view') }}

with spans as (
    select
        person_id,
        cast(null as string) as program_id,
        cast(null as string) as entity_id,
        start_date,
        end_date,
        {{ days_between('nullif(previous_end_date, ' ~ distant_past() ~ ')', 'start_date') }} - 1 as gap_days_before
    from {{ ref('enrollment_spans') }}

    union all

    select
        person_id,
        program_id,
        entity_id,
        start_date,
        end_date,
        null as gap_days_before
    from {{ ref('attribution_spans') }}
)

select
    members.person_id,
    members.birth_date,
    members.gender,
    spans.program_id,
    spans.entity_id,
    case when spans.start_date > {{ distant_past() }} then spans.start_date end as start_date,
    case when spans.end_date < {{ distant_future() }} then spans.end_date end as end_date,
    cast(spans.gap_days_before as integer) as gap_days_before
from {{ ref('members') }} as members
left join spans on members.person_id = spans.person_id
