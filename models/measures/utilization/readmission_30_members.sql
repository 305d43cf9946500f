-- One acute admission, and the latest qualifying discharge, if any, that makes it a readmission.
with discharges as (
    -- Discharge status alone says what was a transfer. A discharge from before the window qualifies too.
    select stays.*
    from {{ ref('stays') }} as stays
    left join {{ ref('code_matches') }} as barred
        on stays.discharge_status = barred.code and barred.list_id = 'transferred_or_died'
    where stays.is_acute and stays.is_discharged and barred.code is null
),

readmissions as (
    select
        admissions.window_id,
        admissions.stay_id,
        max(discharges.discharge_date) as discharge_date,
        {{ latest('discharges.claim_id', 'discharges.discharge_date') }} as claim_id
    from {{ ref('acute_admissions') }} as admissions
    inner join {{ ref('utilization_windows') }} as windows on admissions.window_id = windows.window_id
    inner join discharges
        on admissions.period_key = discharges.period_key
        and admissions.person_id = discharges.person_id
        and admissions.stay_number > discharges.stay_number
        and admissions.admit_date >= discharges.discharge_date + windows.first_readmission_day
        and admissions.admit_date <= discharges.discharge_date + windows.last_readmission_day
    where admissions.family_id = 'readmission_30'
    group by admissions.window_id, admissions.stay_id
)

select
    admissions.window_id,
    'readmission_30' as measure_id,
    admissions.person_id,
    admissions.admit_date as index_date,
    admissions.claim_id as index_claim_id,
    cast(null as string) as stratum,
    admissions.exclusion_reason,
    readmissions.stay_id is not null as is_met,
    readmissions.claim_id as evidence_claim_id,
    readmissions.discharge_date as evidence_date,
    cast(null as date) as due_date
from {{ ref('acute_admissions') }} as admissions
left join readmissions on admissions.window_id = readmissions.window_id and admissions.stay_id = readmissions.stay_id
where admissions.family_id = 'readmission_30'
