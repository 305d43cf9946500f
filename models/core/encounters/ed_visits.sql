-- One ED visit that a period counts: one per member and day, however many bills it has.
with visits as (
    select
        bills.period_key,
        bills.person_id,
        bills.visit_date,
        coalesce(min(case when bills.is_institutional then bills.claim_id end), min(bills.claim_id)) as claim_id,
        bool_or(bills.is_inpatient_claim) as is_on_inpatient_claim
    from {{ ref('ed_bills') }} as bills
    group by bills.period_key, bills.person_id, bills.visit_date
)

select
    visits.*,
    visits.is_on_inpatient_claim or exists (
        select 1 from {{ ref('stays') }} as stays
        where stays.period_key = visits.period_key
            and stays.person_id = visits.person_id
            and visits.visit_date between stays.admit_date - 1 and stays.discharge_date
    ) as became_stay
from visits
