-- One acute admission, and the latest qualifying discharge, if any, that makes it a readmission.
with denominator as (
    select
        stays.*,
        windows.window_id,
        stays.admit_date - windows.last_readmission_day as earliest_discharge_date,
        stays.admit_date - windows.first_readmission_day as latest_discharge_date
    from {{ ref('windows') }} as windows
    inner join {{ ref('stays') }} as stays
        on windows.period_key = stays.period_key and stays.admit_date between windows.event_start and windows.event_end
    where windows.family_id = 'readmission_30' and stays.is_acute
),

-- Discharge status alone says what was a transfer. A discharge from before the window qualifies too.
discharges as (
    select stays.* from {{ ref('stays') }} as stays
    where stays.is_acute
        and stays.is_discharged
        and not {{ is_listed('stays.discharge_status', ['transferred_or_died']) }}
),

numerator as (
    select
        denominator.window_id,
        denominator.stay_id,
        max(discharges.discharge_date) as discharge_date,
        {{ latest('discharges.claim_id', 'discharges.discharge_date') }} as claim_id
    from denominator
    inner join discharges
        on denominator.period_key = discharges.period_key
        and denominator.person_id = discharges.person_id
        and denominator.stay_number > discharges.stay_number
        and discharges.discharge_date between denominator.earliest_discharge_date and denominator.latest_discharge_date
    group by denominator.window_id, denominator.stay_id
)

select
    denominator.window_id,
    'readmission_30' as measure_id,
    denominator.person_id,
    denominator.admit_date as index_date,
    denominator.claim_id as index_claim_id,
    case
        when not {{ continuously_enrolled(
            'denominator.person_id', 'denominator.admit_date', 'denominator.admit_date'
        ) }} then 'not_enrolled'
    end as exclusion_reason,
    numerator.stay_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.discharge_date as evidence_date,
    cast(null as date) as due_date
from denominator
left join numerator on denominator.window_id = numerator.window_id and denominator.stay_id = numerator.stay_id
