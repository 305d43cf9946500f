-- One member who used hospice during one window's measurement year.
select
    windows.window_id,
    events.person_id
from {{ ref('windows') }} as windows
inner join {{ ref('events') }} as events
    on windows.period_key = events.period_key
    and windows.period_start <= events.through_date
    and windows.period_end
    >= case when events.is_institutional then events.claim_start_date else events.service_date end
where events.list_id = 'hospice'

union

select
    windows.window_id,
    spans.person_id
from {{ ref('windows') }} as windows
inner join {{ ref('stg_eligibility') }} as spans
    on windows.period_end >= spans.start_date
    and windows.period_start <= coalesce(spans.end_date, spans.death_date, {{ distant_future() }})
where spans.is_in_hospice
