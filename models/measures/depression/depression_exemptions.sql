-- One member whom a window's claims exempt from depression screening, at any time in its period.
select
    windows.window_id,
    events.person_id,
    case
        when bool_or(events.list_id = 'known_depression') then 'known_depression_or_bipolar'
        else 'screen_not_done_for_documented_reason'
    end as exclusion_reason
from {{ ref('windows') }} as windows
inner join {{ ref('events') }} as events
    on windows.period_key = events.period_key
    and events.service_date between windows.period_start and windows.period_end
where windows.family_id in ('depression_screening', 'depression_follow_up')
    and events.list_id in ('known_depression', 'depression_screen_not_done')
group by windows.window_id, events.person_id
