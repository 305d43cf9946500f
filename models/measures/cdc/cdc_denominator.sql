-- One member with diabetes, with the window's options and any exclusion. All five rates share it.
with windows as (
    {{ windows_with_options('cdc', {
        'excludes_frailty': 'boolean',
        'excludes_induced_diabetes': 'boolean',
        'a1c_below': 'integer',
        'systolic_below': 'integer',
        'diastolic_below': 'integer',
        'eye_rules': 'string',
        'eye_removal_days_apart': 'integer',
    }) }}
),

induced as (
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
    windows.*,
    found.person_id,
    found.index_date,
    found.index_claim_id,
    case
        when population.exclusion_reason is not null then population.exclusion_reason
        when windows.excludes_frailty and frail.person_id is not null then 'frailty_and_advanced_illness'
        when induced.person_id is not null then 'gestational_or_induced_diabetes'
    end as exclusion_reason
from windows
inner join {{ ref('members_with_diabetes') }} as found on windows.window_id = found.window_id
inner join {{ ref('chronic_population') }} as population
    on found.window_id = population.window_id and found.person_id = population.person_id
left join {{ ref('frail_members') }} as frail on found.window_id = frail.window_id and found.person_id = frail.person_id
left join induced on found.window_id = induced.window_id and found.person_id = induced.person_id
