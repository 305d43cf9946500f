-- One member with an outpatient visit, and their first depression screen.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'depression_screening'
),

visits as (
    select
        windows.window_id,
        visits.person_id,
        visits.claim_id,
        visits.service_date,
        {{ age_on('members.birth_date', 'visits.service_date') }} >= windows.min_age as is_old_enough,
        {{ continuously_enrolled('visits.person_id', 'visits.service_date', 'visits.service_date') }} as is_enrolled
    from windows
    inner join {{ ref('events') }} as visits
        on windows.period_key = visits.period_key
        and visits.service_date between windows.event_start and windows.event_end
    inner join {{ ref('members') }} as members on visits.person_id = members.person_id
    where visits.list_id = 'outpatient_visit' and visits.setting = 'ambulatory'
),

-- The index visit is the first one while old enough and enrolled, or else the first.
first_visits as (
    select
        window_id,
        person_id,
        bool_or(is_old_enough) as is_old_enough,
        bool_or(is_old_enough and is_enrolled) as is_eligible,
        coalesce(min(case when is_old_enough and is_enrolled then service_date end), min(service_date)) as visit_date,
        coalesce(
            {{ earliest('case when is_old_enough and is_enrolled then claim_id end', 'service_date') }},
            {{ earliest('claim_id', 'service_date') }}
        ) as claim_id
    from visits
    group by window_id, person_id
),

exemptions as (
    select
        windows.window_id,
        events.person_id,
        bool_or(events.list_id = 'known_depression') as has_known_depression
    from windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key
        and events.service_date between windows.period_start and windows.period_end
    where events.list_id in ('known_depression', 'depression_screen_not_done')
    group by windows.window_id, events.person_id
),

denominator as (
    select
        first_visits.window_id,
        'depression_screening' as measure_id,
        first_visits.person_id,
        first_visits.visit_date as index_date,
        first_visits.claim_id as index_claim_id,
        windows.event_end as due_date,
        case
            when not first_visits.is_old_enough then 'age'
            when not first_visits.is_eligible then 'enrollment_gap'
            when not windows.applies_exclusions then null
            when exemptions.has_known_depression then 'known_depression_or_bipolar'
            when exemptions.person_id is not null then 'screen_not_done_for_documented_reason'
        end as exclusion_reason
    from first_visits
    inner join windows on first_visits.window_id = windows.window_id
    left join exemptions
        on first_visits.window_id = exemptions.window_id and first_visits.person_id = exemptions.person_id
),

numerator as (
    select
        windows.window_id,
        screens.person_id,
        screens.claim_id,
        screens.service_date
    from windows
    inner join {{ ref('events') }} as screens
        on windows.period_key = screens.period_key
        and screens.service_date between windows.event_start and windows.event_end
    inner join {{ ref('members') }} as members on screens.person_id = members.person_id
    where screens.list_id = 'depression_screen'
        and {{ age_on('members.birth_date', 'screens.service_date') }} >= windows.min_age
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'person_id']) }}
