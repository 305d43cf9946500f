-- One behavioral discharge in one window, with the first reason, if any, that it does not count.
with followed as (
    select
        *,
        lead(admit_date) over in_setting as next_admit_date,
        lead(is_taken_over) over in_setting as is_next_taken_over,
        lead(is_mental_health) over in_setting as is_next_mental_health
    from {{ ref('behavioral_stays') }}
    window in_setting as (partition by period_key, person_id, is_hospital order by stay_number)
),

medical_stays as (
    select
        period_key,
        person_id,
        admit_date as start_date,
        discharge_date as end_date
    from {{ ref('stays') }}
    where level_of_care = 'medical'
),

medical_care as (
    {{ merged_spans('medical_stays', 'period_key, person_id') }}
),

-- The episode goes on if the same kind of care follows by transfer, or with only a medical bed between.
stays as (
    select
        followed.*,
        followed.next_admit_date <= followed.discharge_date + 1
        and (followed.is_sent_on or followed.is_next_taken_over)
        or exists (
            select 1 from medical_care
            where medical_care.period_key = followed.period_key
                and medical_care.person_id = followed.person_id
                and medical_care.start_date between followed.discharge_date - 1 and followed.discharge_date + 1
                and medical_care.start_date <= followed.next_admit_date
                and medical_care.end_date >= greatest(followed.discharge_date, followed.next_admit_date - 1)
        ) as is_transferred
    from followed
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
