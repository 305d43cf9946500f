-- One inpatient bill that a period counts, with the stay that it is part of.
with bills as (
    select
        claims.period_key,
        claims.person_id,
        claims.version_id,
        claims.claim_id,
        claims.facility_id,
        claims.is_nonacute,
        claims.admit_source_code,
        claims.discharge_status,
        claims.start_date,
        coalesce(claims.admission_date, claims.start_date) as admit_date,
        greatest(coalesce(claims.discharge_date, claims.end_date), claims.admission_date) as through_date,
        interim.code is not null as is_interim,
        -- A bill that states neither a discharge nor a status may be continued too.
        interim.code is not null or (claims.discharge_status is null and claims.discharge_date is null) as is_open
    from {{ counted('inpatient_claims') }} as claims
    left join {{ ref('code_matches') }} as interim
        on claims.discharge_status = interim.code and interim.list_id = 'still_a_patient'
),

numbered as (
    select
        *,
        row_number() over (
            partition by period_key, person_id
            order by admit_date asc, through_date asc, is_open desc, start_date asc, claim_id asc
        ) as bill_number
    from bills
),

marked as (
    select
        bill.*,
        case
            when earlier.version_id is null then 1
            when earlier.facility_id <> bill.facility_id then 1
            when earlier.admit_date = bill.admit_date and earlier.facility_id = bill.facility_id then 0
            when earlier.is_open and bill.start_date <= earlier.through_date + 1 then 0
            -- With no facility to go by, a closed one-day bill and a longer one from that day are a transfer.
            when earlier.admit_date = bill.admit_date
                and (
                    earlier.is_open or earlier.through_date > earlier.admit_date or bill.through_date = bill.admit_date
                )
                then 0
            when bill.admit_date < earlier.through_date and earlier.is_nonacute = bill.is_nonacute then 0
            else 1
        end as opens_stay
    from numbered as bill
    left join numbered as earlier
        on bill.period_key = earlier.period_key
        and bill.person_id = earlier.person_id
        and bill.bill_number = earlier.bill_number + 1
),

grouped as (
    select
        *,
        sum(opens_stay) over (partition by period_key, person_id order by bill_number) as stay_number
    from marked
)

select
    period_key,
    person_id,
    person_id || '/' || cast(stay_number as string) as stay_id,
    cast(stay_number as integer) as stay_number,
    version_id,
    claim_id,
    facility_id,
    is_nonacute,
    is_interim,
    admit_source_code,
    discharge_status,
    admit_date,
    through_date,
    opens_stay = 1 as is_first_bill,
    row_number() over (
        partition by period_key, person_id, stay_number order by through_date desc, bill_number desc
    ) = 1 as is_last_bill
from grouped
