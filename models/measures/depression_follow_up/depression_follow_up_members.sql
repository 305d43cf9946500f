-- One member with a positive depression screen, and their first behavioral assessment from that day on.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'depression_follow_up'
),

screening_codes as (
    select
        windows.window_id,
        windows.min_age,
        events.person_id,
        events.list_id,
        events.claim_id,
        events.service_date,
        events.service_date between windows.event_start and windows.event_end as is_in_window,
        events.service_date between windows.period_start and windows.period_end as is_in_period
    from windows
    inner join {{ ref('events') }} as events on windows.period_key = events.period_key
    where events.list_id in ('positive_depression_screen', 'known_depression', 'depression_screen_not_done')
),

positive_screens as (
    select
        codes.*,
        {{ age_on('members.birth_date', 'codes.service_date') }} >= codes.min_age as is_old_enough
    from screening_codes as codes
    inner join {{ ref('members') }} as members on codes.person_id = members.person_id
    where codes.list_id = 'positive_depression_screen' and codes.is_in_window
),

-- The index screen is the first one while old enough, or else the first.
screens as (
    select
        *,
        row_number() over (
            partition by window_id, person_id order by is_old_enough desc, service_date asc, claim_id asc
        ) as screen_number
    from positive_screens
),

exemptions as (
    select
        window_id,
        person_id,
        bool_or(list_id = 'known_depression') as has_known_depression
    from screening_codes
    where list_id in ('known_depression', 'depression_screen_not_done') and is_in_period
    group by window_id, person_id
),

denominator as (
    select
        screens.window_id,
        'depression_follow_up' as measure_id,
        screens.person_id,
        screens.service_date as index_date,
        screens.claim_id as index_claim_id,
        screens.service_date + windows.follow_up_days as due_date,
        case
            when not screens.is_old_enough then 'age'
            when exemptions.has_known_depression then 'known_depression_or_bipolar'
            when exemptions.person_id is not null then 'screen_not_done_for_documented_reason'
            when not {{ continuously_enrolled(
                'screens.person_id', 'screens.service_date', 'screens.service_date + windows.enrolled_days_after',
                program='windows.program_id'
            ) }} then 'enrollment_gap'
        end as exclusion_reason
    from screens
    inner join windows on screens.window_id = windows.window_id
    left join exemptions on screens.window_id = exemptions.window_id and screens.person_id = exemptions.person_id
    where screens.screen_number = 1
),

numerator as (
    select
        denominator.window_id,
        denominator.person_id,
        visits.claim_id,
        visits.service_date
    from denominator
    inner join windows on denominator.window_id = windows.window_id
    inner join {{ ref('assessments') }} as visits
        on windows.period_key = visits.period_key
        and denominator.person_id = visits.person_id
        and visits.service_date between denominator.index_date and denominator.due_date
    where visits.is_primary_care_route
        or (visits.is_therapy and not windows.tests_primary_care)
        or visits.is_any_setting_route
        or visits.is_behavioral_route
        or visits.is_health_center_route
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'person_id']) }}
