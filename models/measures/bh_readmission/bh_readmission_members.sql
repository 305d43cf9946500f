-- One discharge from behavioral 24-hour care, with its first readmission to the same or an equivalent level of care.
with denominator as (
    select
        windows.window_id,
        windows.period_key,
        'bh_readmission_90' as measure_id,
        stays.person_id,
        stays.stay_number,
        stays.is_hospital,
        stays.is_mental_health,
        stays.discharge_date as index_date,
        stays.claim_id as index_claim_id,
        coalesce(stays.facility_id, 'unknown') as stratum,
        stays.discharge_date + windows.readmission_days as due_date,
        case
            when not stays.is_discharged then 'still_inpatient'
            when windows.excludes_deaths and stays.is_death then 'died'
            when windows.excludes_transfers and stays.is_transferred
                and (stays.is_next_mental_health or not windows.psychiatric_only) then 'transferred'
        end as exclusion_reason
    from {{ ref('windows') }} as windows
    inner join {{ ref('behavioral_stays') }} as stays
        on windows.period_key = stays.period_key
        and stays.discharge_date between windows.event_start and windows.event_end
    where windows.family_id = 'bh_readmission' and (stays.is_psychiatric or not windows.psychiatric_only)
),

numerator as (
    select
        denominator.window_id,
        denominator.person_id,
        denominator.stay_number,
        later.claim_id,
        later.admit_date as service_date
    from denominator
    inner join {{ ref('windows') }} as windows on denominator.window_id = windows.window_id
    inner join {{ ref('behavioral_stays') }} as later
        on denominator.period_key = later.period_key
        and denominator.person_id = later.person_id
        and denominator.stay_number < later.stay_number
        and later.admit_date between denominator.index_date and denominator.due_date
    where (denominator.is_hospital = later.is_hospital or not windows.same_setting)
        and (denominator.is_mental_health = later.is_mental_health or not windows.same_condition)
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'person_id', 'stay_number']) }}
