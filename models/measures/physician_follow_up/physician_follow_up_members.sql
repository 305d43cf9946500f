-- One discharge from an acute psychiatric stay for major depression, with the next outpatient visit to a physician.
with discharges as (
    select
        windows.window_id,
        windows.period_key,
        stays.person_id,
        stays.stay_id,
        stays.claim_id,
        stays.discharge_date,
        stays.discharge_date + windows.first_follow_up_day as first_date,
        stays.discharge_date + windows.follow_up_days as due_date,
        case
            when case when windows.is_baseline then windows.active_in_baseline else windows.active_only end
                and not {{ continuously_enrolled('stays.person_id', 'windows.period_start', 'windows.period_end') }}
                then 'not_active'
            when windows.excludes_transfers and exists (
                    select 1 from {{ ref('stays') }} as later
                    where later.period_key = stays.period_key
                        and later.person_id = stays.person_id
                        and later.stay_number = stays.stay_number + 1
                        and later.is_transfer_in
                ) then 'transferred'
        end as exclusion_reason
    from {{ ref('windows') }} as windows
    inner join {{ stays_with(principal=['depression_discharge']) }} as stays
        on windows.period_key = stays.period_key
        and stays.discharge_date between windows.event_start and windows.event_end
    where windows.family_id = 'physician_follow_up'
        and stays.is_acute
        and stays.level_of_care = 'psychiatric'
        and stays.is_discharged
        and stays.has_principal_depression_discharge
)

select
    discharges.window_id,
    'physician_follow_up_30' as measure_id,
    discharges.person_id,
    discharges.discharge_date as index_date,
    discharges.claim_id as index_claim_id,
    discharges.exclusion_reason,
    count(visits.claim_id) > 0 as is_met,
    {{ earliest('visits.claim_id', 'visits.service_date') }} as evidence_claim_id,
    min(visits.service_date) as evidence_date,
    discharges.due_date
from discharges
left join {{ ref('outpatient_visits') }} as visits
    on discharges.period_key = visits.period_key
    and discharges.person_id = visits.person_id
    and visits.service_date between discharges.first_date and discharges.due_date
    and visits.is_with_physician
group by
    discharges.window_id, discharges.stay_id, discharges.person_id, discharges.discharge_date, discharges.claim_id,
    discharges.exclusion_reason, discharges.due_date
