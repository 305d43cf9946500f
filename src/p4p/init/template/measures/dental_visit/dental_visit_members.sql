-- One child, with any exclusion and their first dental visit of the year.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'dental_visit'
),

denominator as (
    select
        windows.window_id,
        windows.period_end,
        members.person_id,
        case when not members.is_enrolled then 'enrollment_gap' end as exclusion_reason
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    where members.age between windows.min_age and windows.max_age
),

numerator as (
    select
        windows.window_id,
        events.person_id,
        min(events.service_date) as visit_date,
        {{ medicaid_p4p.earliest('events.claim_id', 'events.service_date') }} as claim_id
    from windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key
        and events.service_date between windows.event_start and windows.event_end
    where events.list_id = 'any_dental_service'
    group by windows.window_id, events.person_id
)

select
    denominator.window_id,
    'dental_visit' as measure_id,
    denominator.person_id,
    denominator.period_end as index_date,
    denominator.exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.visit_date as evidence_date,
    denominator.period_end as due_date
from denominator
left join numerator on denominator.window_id = numerator.window_id and denominator.person_id = numerator.person_id
