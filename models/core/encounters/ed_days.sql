-- One day on which an ED visit is billed, with the day on which that visit began. A member has at most one visit a
-- day, and it may run past midnight.
with days as (
    select
        period_key,
        person_id,
        service_date,
        max(through_date) as through_date,
        bool_or(is_institutional) as has_facility_bill,
        bool_and(may_start_the_day_before or not is_institutional) as may_start_the_day_before
    from {{ ref('ed_bills') }}
    group by period_key, person_id, service_date
),

-- A day that an earlier bill covers is a new visit only if a second facility bills it, or the same one bills past it.
continued as (
    select
        bill.period_key,
        bill.person_id,
        bill.service_date,
        bill.version_id,
        bill.is_institutional,
        bool_or(
            earlier.version_id = bill.version_id or not (earlier.is_institutional and bill.is_institutional) or (
                coalesce(earlier.facility_id = bill.facility_id, true) and bill.through_date <= earlier.through_date
            )
        ) as is_same_visit
    from {{ ref('ed_bills') }} as bill
    inner join {{ ref('ed_bills') }} as earlier
        on bill.period_key = earlier.period_key
        and bill.person_id = earlier.person_id
        and bill.service_date > earlier.service_date
        and bill.service_date <= earlier.through_date
    where earlier.through_date > earlier.service_date
    group by bill.period_key, bill.person_id, bill.service_date, bill.version_id, bill.is_institutional
),

covered as (
    select
        period_key,
        person_id,
        service_date,
        bool_and(is_same_visit) as is_same_visit
    from continued
    group by period_key, person_id, service_date
),

marked as (
    select
        days.*,
        coalesce(
            covered.is_same_visit,
            days.has_facility_bill and days.may_start_the_day_before
            and lag(days.service_date) over by_day = days.service_date - 1
            and not lag(days.has_facility_bill) over by_day,
            false
        ) as continues
    from days
    left join covered
        on days.period_key = covered.period_key
        and days.person_id = covered.person_id
        and days.service_date = covered.service_date
    window by_day as (partition by days.period_key, days.person_id order by days.service_date)
)

select
    period_key,
    person_id,
    service_date,
    through_date,
    max(case when not continues then service_date end)
        over (partition by period_key, person_id order by service_date) as visit_date
from marked
