-- One discharge in one rate, or a record that matches none. The stratum is the discharging facility.
with measures as (
    select
        *,
        case family_id
            when 'bh_readmission' then 'bh_readmission_90'
            when 'aftercare' then 'aftercare_arranged'
            else family_id
        end as measure_id
    from {{ ref('discharge_windows') }}
),

documented as (
    select
        window_id,
        person_id,
        stay_number,
        min(met_date) as met_date
    from {{ ref('discharge_records') }}
    group by window_id, person_id, stay_number
)

select
    discharges.window_id,
    measures.measure_id,
    discharges.person_id,
    discharges.discharge_date as index_date,
    discharges.claim_id as index_claim_id,
    coalesce(discharges.facility_id, 'unknown') as stratum,
    discharges.exclusion_reason,
    coalesce(readmissions.admit_date, documented.met_date) is not null as is_met,
    readmissions.claim_id as evidence_claim_id,
    coalesce(readmissions.admit_date, documented.met_date) as evidence_date,
    discharges.discharge_date + coalesce(measures.readmission_days, measures.notice_days, 0) as due_date
from {{ ref('discharge_denominator') }} as discharges
inner join measures on discharges.window_id = measures.window_id
left join {{ ref('discharge_readmissions') }} as readmissions
    on discharges.window_id = readmissions.window_id
    and discharges.person_id = readmissions.person_id
    and discharges.stay_number = readmissions.stay_number
left join documented
    on discharges.window_id = documented.window_id
    and discharges.person_id = documented.person_id
    and discharges.stay_number = documented.stay_number

union all

select
    records.window_id,
    measures.measure_id,
    records.person_id,
    records.stated_date as index_date,
    null as index_claim_id,
    null as stratum,
    'no_matching_stay' as exclusion_reason,
    false as is_met,
    null as evidence_claim_id,
    null as evidence_date,
    null as due_date
from {{ ref('discharge_records') }} as records
inner join measures on records.window_id = measures.window_id
where records.stay_number is null
