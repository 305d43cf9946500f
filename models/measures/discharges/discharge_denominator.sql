-- One behavioral discharge in one window, with the first reason, if any, that it does not count.
with stays as (
    select
        *,
        -- The episode goes on only if the status says so and the same kind of care follows at once.
        has_transfer_status and lead(admit_date) over (
            partition by period_key, person_id, is_hospital order by stay_number
        ) <= discharge_date + 1 as is_transferred,
        lead(is_mental_health) over (partition by period_key, person_id, is_hospital order by stay_number)
            as is_next_mental_health
    from {{ ref('behavioral_stays') }}
)

select
    windows.window_id,
    windows.family_id,
    stays.person_id,
    stays.stay_number,
    stays.claim_id,
    stays.facility_id,
    stays.admit_date,
    stays.discharge_date,
    stays.is_hospital,
    stays.is_mental_health,
    case
        when not stays.is_discharged then 'still_inpatient'
        when windows.excludes_deaths and stays.is_death then 'died'
        when windows.excludes_transfers and stays.is_transferred
            and (stays.is_next_mental_health or not windows.psychiatric_only) then 'transferred'
    end as exclusion_reason
from {{ ref('discharge_windows') }} as windows
inner join stays
    on windows.period_key = stays.period_key and stays.discharge_date between windows.event_start and windows.event_end
where not windows.psychiatric_only or (stays.is_hospital and stays.is_mental_health)
