-- One member with diabetes, with the first exclusion that applies. All five rates share it.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'cdc'
),

only_induced_diabetes as (
    select
        windows.window_id,
        events.person_id
    from windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key
        and events.service_date between {{ add_months('windows.period_start', -12) }} and windows.period_end
    where windows.excludes_induced_diabetes
        and events.list_id in ('gestational_or_induced_diabetes', 'diabetes_mellitus')
    group by windows.window_id, events.person_id
    having not bool_or(events.list_id = 'diabetes_mellitus')
)

select
    windows.window_id,
    windows.period_key,
    windows.period_start,
    windows.period_end,
    windows.a1c_below,
    windows.systolic_below,
    windows.diastolic_below,
    windows.eye_rules,
    windows.eye_removal_days_apart,
    members.person_id,
    diabetes.index_date,
    diabetes.index_claim_id,
    case
        when members.age not between windows.min_age and windows.max_age then 'age'
        when members.is_in_hospice then 'hospice'
        when not members.is_enrolled then 'enrollment_gap'
        when windows.excludes_frailty and frail.person_id is not null then 'frailty_and_advanced_illness'
        when induced.person_id is not null then 'gestational_or_induced_diabetes'
    end as exclusion_reason
from windows
inner join {{ ref('annual_members') }} as members
    on windows.period_key = members.period_key and windows.period_start = members.period_start
inner join {{ ref('members_with_diabetes') }} as diabetes
    on windows.window_id = diabetes.window_id and members.person_id = diabetes.person_id
left join {{ ref('frail_members') }} as frail
    on windows.window_id = frail.window_id and members.person_id = frail.person_id
left join only_induced_diabetes as induced
    on windows.window_id = induced.window_id and members.person_id = induced.person_id
