-- One member who was screened while old enough, and their first screen.
select
    windows.window_id,
    screens.person_id,
    min(screens.service_date) as screen_date,
    {{ earliest('screens.claim_id', 'screens.service_date') }} as claim_id
from {{ ref('depression_screening_windows') }} as windows
inner join {{ ref('events') }} as screens
    on windows.period_key = screens.period_key
    and screens.service_date between windows.event_start and windows.event_end
inner join {{ ref('members') }} as members on screens.person_id = members.person_id
where screens.list_id = 'depression_screen'
    and {{ age_on('members.birth_date', 'screens.service_date') }} >= windows.min_age
group by windows.window_id, screens.person_id
