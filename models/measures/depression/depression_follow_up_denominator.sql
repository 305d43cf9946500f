-- One member with a positive screen: their first one while old enough, or else their first.
with screens as (
    select
        windows.window_id,
        screens.person_id,
        screens.claim_id,
        screens.service_date as screen_date,
        {{ age_on('members.birth_date', 'screens.service_date') }} >= windows.min_age as is_old_enough
    from {{ ref('depression_follow_up_windows') }} as windows
    inner join {{ ref('events') }} as screens
        on windows.period_key = screens.period_key
        and screens.service_date between windows.event_start and windows.event_end
    inner join {{ ref('members') }} as members on screens.person_id = members.person_id
    where screens.list_id = 'positive_depression_screen'
),

ranked as (
    select
        *,
        row_number() over (
            partition by window_id, person_id order by is_old_enough desc, screen_date asc, claim_id asc
        ) as screen_number
    from screens
)

select
    window_id,
    person_id,
    claim_id,
    screen_date,
    is_old_enough
from ranked
where screen_number = 1
