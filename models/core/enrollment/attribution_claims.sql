-- One span in which an entity claims a member for a program. Spans may overlap.
with programs as (
    select distinct program_id from {{ ref('program_periods') }}
),

stated as (
    select
        spans.program_id,
        spans.person_id,
        spans.entity_id,
        spans.start_date,
        least(spans.end_date, {{ distant_future() }}) as end_date
    from {{ ref('stg_attribution') }} as spans
    inner join programs on spans.program_id = programs.program_id
),

unstated as (
    select programs.program_id
    from programs
    where programs.program_id not in (select stated.program_id from stated)
),

monthly as (
    select
        person_id,
        entity_id,
        month_start as start_date,
        last_day(month_start) as end_date
    from {{ ref('stg_provider_attribution') }}
    where entity_id is not null
)

select
    program_id,
    person_id,
    entity_id,
    start_date,
    end_date
from stated

union

select
    unstated.program_id,
    monthly.person_id,
    monthly.entity_id,
    monthly.start_date,
    monthly.end_date
from unstated
cross join monthly

union

select
    unstated.program_id,
    members.person_id,
    'all' as entity_id,
    {{ distant_past() }} as start_date,
    {{ distant_future() }} as end_date
from unstated
cross join {{ ref('members') }} as members
where not exists (select 1 from monthly)
