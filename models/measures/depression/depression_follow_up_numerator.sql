-- One positive screen with follow-up, and the first such visit. The day of the screen counts.
select
    screens.window_id,
    screens.person_id,
    min(visits.service_date) as follow_up_date,
    {{ earliest('visits.claim_id', 'visits.service_date') }} as claim_id
from {{ ref('depression_follow_up_denominator') }} as screens
inner join {{ ref('depression_follow_up_windows') }} as windows on screens.window_id = windows.window_id
inner join {{ counted('assessments') }} as visits
    on windows.period_key = visits.period_key
    and screens.person_id = visits.person_id
    and visits.service_date between screens.screen_date and screens.screen_date + windows.follow_up_days
where visits.is_primary_care_route
    or (visits.is_therapy and not windows.tests_primary_care)
    or visits.is_any_setting_route
    or visits.is_behavioral_route
    or visits.is_health_center_route
group by screens.window_id, screens.person_id
