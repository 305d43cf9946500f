-- One member's first behavioral assessment after a positive depression screen, or after entering foster care.
-- The day itself counts.
with starts as (
    {% for family, start_date in {'depression_follow_up': 'screen_date', 'foster_care': 'enrollment_date'}.items() %}
        select
            windows.window_id,
            windows.period_key,
            windows.family_id,
            windows.follow_up_days,
            windows.tests_primary_care,
            members.person_id,
            members.{{ start_date }} as start_date
        from {{ ref(family ~ '_denominator') }} as members
        inner join {{ ref(family ~ '_windows') }} as windows on members.window_id = windows.window_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    starts.window_id,
    starts.person_id,
    min(visits.service_date) as assessment_date,
    {{ earliest('visits.claim_id', 'visits.service_date') }} as claim_id
from starts
inner join {{ counted('assessments') }} as visits
    on starts.period_key = visits.period_key
    and starts.person_id = visits.person_id
    and visits.service_date between starts.start_date and starts.start_date + starts.follow_up_days
where visits.is_primary_care_route
    or (visits.is_therapy and not starts.tests_primary_care)
    or (visits.is_any_setting_route and starts.family_id = 'depression_follow_up')
    or visits.is_behavioral_route
    or visits.is_health_center_route
group by starts.window_id, starts.person_id
