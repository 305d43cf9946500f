-- One psychiatric discharge, with its first complete plan of aftercare; or one plan that matches no discharge.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'aftercare'
),

-- These are not limited to the window, so that a discharge just outside it keeps its own plan.
stays as (
    select
        stays.*,
        windows.window_id,
        stays.discharge_date between windows.event_start and windows.event_end as is_in_denominator,
        stays.discharge_date as due_date,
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

plans as (
    select
        windows.window_id,
        windows.match_days,
        plans.person_id,
        plans.arranged_date,
        plans.discharge_date as stated_date,
        plans.discharge_date between windows.event_start and windows.event_end as is_in_window,
        plans.member_agreed
        and plans.service_name is not null
        and plans.provider_name is not null
        and plans.appointment_time is not null
        and plans.appointment_date >= plans.discharge_date as is_complete
    from windows
    inner join {{ ref('program_members') }} as in_program on windows.program_id = in_program.program_id
    inner join {{ ref('stg_aftercare_plan') }} as plans on in_program.person_id = plans.person_id
),

matched as (
    {{ with_nearest_discharge('plans', 'stays') }}
),

numerator as (
    select
        window_id,
        person_id,
        stay_number,
        min(arranged_date) as arranged_date
    from matched
    where is_complete and arranged_date <= discharge_date
    group by window_id, person_id, stay_number
)

select
    stays.window_id,
    'aftercare_arranged' as measure_id,
    stays.person_id,
    stays.discharge_date as index_date,
    stays.claim_id as index_claim_id,
    coalesce(stays.facility_id, 'unknown') as stratum,
    stays.exclusion_reason,
    numerator.arranged_date is not null as is_met,
    cast(null as string) as evidence_claim_id,
    numerator.arranged_date as evidence_date,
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
    'aftercare_arranged' as measure_id,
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
