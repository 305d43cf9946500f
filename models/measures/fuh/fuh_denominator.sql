-- One discharge for mental illness, or a mental health readmission that takes the place of one.
with marked as (
    select
        stays.*,
        case
            when stays.is_mental_health_stay
                and lag(stays.is_mental_health_stay) over by_admission
                and stays.admit_date <= lag(stays.discharge_date) over by_admission + windows.long_days
                then 0
            else 1
        end as opens_run
    from {{ ref('fuh_stays') }} as stays
    inner join {{ ref('fuh_windows') }} as windows on stays.window_id = windows.window_id
    window by_admission as (partition by stays.window_id, stays.person_id order by stays.stay_number)
),

runs as (
    select
        *,
        sum(opens_run) over (partition by window_id, person_id order by stay_number) as run_number
    from marked
),

inherited as (
    select
        *,
        bool_or(is_index_event)
            over (partition by window_id, person_id, run_number order by stay_number)
            as is_candidate
    from runs
)

select
    window_id,
    person_id,
    stay_id,
    stay_number,
    claim_id,
    facility_id,
    discharge_date,
    is_discharged
from inherited
where is_candidate
