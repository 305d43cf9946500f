-- One ED visit that a period counts, however many bills and days it has. Only one with `has_ed_code` is a visit to the
-- national measures.
with visits as (
    select
        days.period_key,
        days.person_id,
        days.visit_date,
        max(days.through_date) as through_date,
        coalesce(
            {{ earliest(
                'case when bills.is_institutional and bills.has_ed_code then bills.claim_id end', 'days.service_date'
            ) }},
            min(case when bills.has_ed_code then bills.claim_id end),
            min(bills.claim_id)
        ) as claim_id,
        bool_or(bills.has_ed_code) as has_ed_code,
        bool_or(bills.is_inpatient_claim) as is_on_inpatient_claim
    from {{ ref('ed_days') }} as days
    inner join {{ ref('ed_bills') }} as bills
        on days.period_key = bills.period_key
        and days.person_id = bills.person_id
        and days.service_date = bills.service_date
    group by days.period_key, days.person_id, days.visit_date
)

select
    visits.period_key,
    visits.person_id,
    visits.visit_date,
    -- A day belongs to one visit.
    least(
        visits.through_date,
        lead(visits.visit_date) over (partition by visits.period_key, visits.person_id order by visits.visit_date) - 1
    ) as end_date,
    visits.claim_id,
    visits.has_ed_code,
    visits.is_on_inpatient_claim,
    visits.is_on_inpatient_claim or count(case
        when visits.through_date >= stays.admit_date - 1 and visits.visit_date <= stays.discharge_date then 1
    end) > 0 as became_stay,
    count(case when visits.visit_date = stays.admit_date + 1 and visits.visit_date <= stays.discharge_date then 1 end)
    > 0 as is_on_second_day_of_stay,
    min(case when stays.admit_date >= visits.visit_date then stays.admit_date end) as next_admit_date
from visits
left join {{ ref('stays') }} as stays on visits.period_key = stays.period_key and visits.person_id = stays.person_id
group by
    visits.period_key, visits.person_id, visits.visit_date, visits.through_date, visits.claim_id, visits.has_ed_code,
    visits.is_on_inpatient_claim
