-- One inpatient bill that a period counts, with the stay that it is part of.
-- Nobody is in two hospitals for the same night, so admissions that share one are a stay that was sent twice.
with admissions as (
    select
        period_key,
        person_id,
        admission_number,
        bool_or(is_nonacute) as is_nonacute,
        case when bool_or(reuses_admit_date) then min(start_date) else min(admit_date) end as admit_date,
        max(through_date) as through_date,
        min(concat_ws('|', principal_diagnosis_code, discharge_status)) as care,
        min(bill_number) as bill_number
    from {{ ref('inpatient_bills') }}
    group by period_key, person_id, admission_number
),

marked as (
    select
        *,
        case
            when admit_date < max(through_date)
                    over (
                        partition by period_key, person_id, is_nonacute
                        order by admit_date, through_date, care, bill_number
                        rows between unbounded preceding and 1 preceding
                    )
                then 0
            -- A stay with no night is a copy only if it tells the same story.
            when through_date = lag(through_date) over by_date and admit_date = lag(admit_date) over by_date
                and care = lag(care) over by_date
                then 0
            else 1
        end as opens_stay
    from admissions
    window by_date as (
        partition by period_key, person_id, is_nonacute order by admit_date, through_date, care, bill_number
    )
),

merged as (
    select
        *,
        sum(opens_stay) over (
            partition by period_key, person_id, is_nonacute order by admit_date, through_date, care, bill_number
        ) as stay_key
    from marked
),

dated as (
    select
        *,
        min(admit_date) over by_stay as first_date,
        max(through_date) over by_stay as last_date,
        min(bill_number) over by_stay as first_bill_number
    from merged
    window by_stay as (partition by period_key, person_id, is_nonacute, stay_key)
),

numbered as (
    select
        *,
        dense_rank() over (
            partition by period_key, person_id order by first_date, last_date, first_bill_number
        ) as stay_number
    from dated
)

select
    bills.period_key,
    bills.person_id,
    bills.person_id || '/' || cast(stays.stay_number as string) as stay_id,
    cast(stays.stay_number as integer) as stay_number,
    bills.version_id,
    bills.claim_id,
    bills.facility_id,
    bills.is_nonacute,
    bills.is_interim,
    bills.admit_source_code,
    bills.discharge_status,
    bills.principal_diagnosis_code,
    bills.start_date,
    stays.first_date as admit_date,
    bills.through_date,
    row_number() over (
        partition by bills.period_key, bills.person_id, stays.stay_number
        order by stays.admit_date, bills.start_date, bills.admit_source_code is null, bills.bill_number
    ) = 1 as is_first_bill,
    -- Of copies, the one that says most is believed.
    row_number() over (
        partition by bills.period_key, bills.person_id, stays.stay_number
        order by
            bills.through_date desc, bills.is_open asc, bills.claim_status = 'paid' desc, bills.start_date desc,
            bills.principal_diagnosis_code asc nulls last, bills.discharge_status asc nulls last, bills.claim_id desc
    ) = 1 as is_last_bill
from {{ ref('inpatient_bills') }} as bills
inner join numbered as stays
    on bills.period_key = stays.period_key
    and bills.person_id = stays.person_id
    and bills.admission_number = stays.admission_number
