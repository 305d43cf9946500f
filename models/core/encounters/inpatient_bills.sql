-- One inpatient bill that a period counts, or one run of days of a bill that has several, with the admission that it
-- is billed under. A newborn's bill under the mother's id is none of hers.
with runs as (
    select
        claims.period_key,
        claims.person_id,
        claims.version_id,
        claims.claim_id,
        claims.claim_status,
        claims.facility_id,
        claims.is_nonacute,
        claims.principal_diagnosis_code,
        case when runs.is_first_run is not false then claims.admit_source_code end as admit_source_code,
        case when runs.is_last_run is not false then claims.discharge_status end as discharge_status,
        case when not runs.is_first_run then runs.start_date else claims.start_date end as start_date,
        case when not runs.is_first_run then runs.start_date else coalesce(claims.admission_date, claims.start_date) end
            as admit_date,
        case
            when not runs.is_first_run then runs.start_date
            else coalesce(claims.stated_admission_date, claims.start_date)
        end as stated_admit_date,
        case
            when not runs.is_last_run then runs.end_date
            else greatest(coalesce(claims.discharge_date, claims.end_date), claims.admission_date)
        end as through_date,
        runs.is_last_run is not false and interim.code is not null as is_interim,
        -- A bill that states neither a discharge nor a status may be continued too.
        runs.is_last_run is not false
        and (interim.code is not null or (claims.discharge_status is null and claims.discharge_date is null)) as is_open
    from {{ counted('inpatient_claims') }} as claims
    left join {{ ref('billed_runs') }} as runs on claims.version_id = runs.version_id
    left join {{ ref('code_matches') }} as interim
        on claims.discharge_status = interim.code and interim.list_id = 'still_a_patient'
    where not claims.is_for_newborn
),

-- An admission over a year back is a filler, unless an earlier bill of that long stay bears it out.
dated as (
    select
        *,
        case
            when bool_or(admit_date = stated_admit_date) over by_stated_date then stated_admit_date else admit_date
        end as first_admit_date,
        coalesce(facility_id, max(facility_id) over by_stated_date) as likely_facility_id
    from runs
    window by_stated_date as (partition by period_key, person_id, stated_admit_date)
),

grouped as (
    select
        *,
        max(through_date) over at_facility as facility_through_date,
        min(claim_id) over at_facility as facility_claim_id
    from dated
    window at_facility as (partition by period_key, person_id, first_admit_date, likely_facility_id)
),

-- Each facility's bills for an admission follow one another.
numbered as (
    select
        *,
        row_number() over by_admission as bill_number,
        max(through_date) over (
            partition by period_key, person_id, first_admit_date
            order by through_date, start_date, claim_id rows between unbounded preceding and 1 preceding
        ) as billed_through
    from grouped
    window by_admission as (
        partition by period_key, person_id
        order by
            first_admit_date asc, facility_through_date asc, facility_claim_id asc, through_date asc, is_open desc,
            start_date asc, claim_id asc
    )
),

marked as (
    select
        bill.*,
        case
            when earlier.version_id is null or earlier.facility_id <> bill.facility_id then 1
            when earlier.is_open
                and (earlier.first_admit_date = bill.first_admit_date or bill.start_date <= earlier.through_date + 1)
                then 0
            when earlier.is_interim and earlier.stated_admit_date = bill.stated_admit_date then 0
            when earlier.admit_date <> bill.admit_date or bill.start_date > earlier.through_date + 1 then 1
            when earlier.through_date > earlier.admit_date or bill.through_date = bill.admit_date then 0
            -- A closed one-day bill, and a longer one from that day: back again, unless it is the same care rebilled.
            when earlier.facility_id = bill.facility_id
                and coalesce(earlier.principal_diagnosis_code = bill.principal_diagnosis_code, true) then 0
            else 1
        end as opens_admission
    from numbered as bill
    left join numbered as earlier
        on bill.period_key = earlier.period_key
        and bill.person_id = earlier.person_id
        and bill.bill_number = earlier.bill_number + 1
)

select
    *,
    sum(opens_admission) over (partition by period_key, person_id order by bill_number) as admission_number,
    -- A stay that had ended was billed under the same admission date, so that date is not this one's.
    opens_admission = 1 and coalesce(start_date > billed_through + 1, false) as reuses_admit_date
from marked
