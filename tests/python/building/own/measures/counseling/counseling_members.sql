-- One adult, with their first counseling visit of the year.
select
    windows.window_id,
    'counseling' as measure_id,
    members.person_id,
    windows.period_end as index_date,
    case when members.person_id = '{{ var("no_care", "") }}' then 'declined' end as exclusion_reason,
    count(events.claim_id) > 0 as is_met,
    {{ earliest('events.claim_id', 'events.service_date') }} as evidence_claim_id,
    min(events.service_date) as evidence_date,
    windows.period_end as due_date
from {{ ref('windows') }} as windows
inner join {{ ref('annual_members') }} as members on windows.period_key = members.period_key
left join {{ ref('events') }} as events
    on windows.period_key = events.period_key
    and members.person_id = events.person_id
    and events.list_id = 'counseling_visit'
    and events.service_date between windows.period_start and windows.period_end
where windows.family_id = 'counseling' and {{ is_old_enough('members.age') }}
group by windows.window_id, windows.period_end, members.person_id
