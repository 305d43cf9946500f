-- One psychiatric discharge, with its first notice to primary care; or one notice that matches no discharge.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'discharge_notification'
),

-- These are not limited to the window, so that a discharge just outside it keeps its own notice.
stays as (
    select
        stays.*,
        windows.window_id,
        stays.discharge_date between windows.event_start and windows.event_end as is_in_denominator,
        stays.discharge_date + windows.notice_days as due_date,
        case
            when not stays.is_discharged then 'still_inpatient'
            when windows.excludes_deaths and stays.is_death then 'died'
            when windows.excludes_transfers and stays.is_transferred
                and (stays.is_next_mental_health or not windows.psychiatric_only) then 'transferred'
        end as exclusion_reason
    from windows
    inner join {{ ref('behavioral_stays') }} as stays on windows.period_key = stays.period_key
    where stays.is_psychiatric or not windows.psychiatric_only
),

notices as (
    select
        windows.window_id,
        windows.match_days,
        windows.notice_days,
        notices.person_id,
        notices.notified_date,
        notices.discharge_date as stated_date,
        notices.discharge_date between windows.event_start and windows.event_end as is_in_window
    from windows
    inner join {{ ref('program_members') }} as in_program on windows.program_id = in_program.program_id
    inner join {{ ref('stg_discharge_notice') }} as notices on in_program.person_id = notices.person_id
),

matched as (
    {{ with_nearest_discharge('notices', 'stays') }}
),

numerator as (
    select
        window_id,
        person_id,
        stay_number,
        min(notified_date) as notified_date
    from matched
    where notified_date between admit_date and discharge_date + notice_days
    group by window_id, person_id, stay_number
)

select
    stays.window_id,
    'discharge_notification' as measure_id,
    stays.person_id,
    stays.discharge_date as index_date,
    stays.claim_id as index_claim_id,
    coalesce(stays.facility_id, 'unknown') as stratum,
    stays.exclusion_reason,
    numerator.notified_date is not null as is_met,
    cast(null as string) as evidence_claim_id,
    numerator.notified_date as evidence_date,
    stays.due_date
from stays
left join numerator
    on stays.window_id = numerator.window_id
    and stays.person_id = numerator.person_id
    and stays.stay_number = numerator.stay_number
where stays.is_in_denominator

union all

select distinct
    window_id,
    'discharge_notification' as measure_id,
    person_id,
    stated_date as index_date,
    null as index_claim_id,
    null as stratum,
    'no_matching_stay' as exclusion_reason,
    false as is_met,
    null as evidence_claim_id,
    cast(null as date) as evidence_date,
    cast(null as date) as due_date
from matched
where stay_number is null and is_in_window
