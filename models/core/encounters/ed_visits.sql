-- One ED visit that a period counts: one per member and day, however many bills it has.
select
    bills.period_key,
    bills.person_id,
    bills.visit_date,
    coalesce(min(case when bills.is_institutional then bills.claim_id end), min(bills.claim_id)) as claim_id,
    bool_or(bills.is_inpatient_claim) as is_on_inpatient_claim,
    bool_or(bills.is_inpatient_claim or stays.stay_id is not null) as became_stay
from {{ ref('ed_bills') }} as bills
left join {{ ref('stays') }} as stays
    on bills.period_key = stays.period_key
    and bills.person_id = stays.person_id
    and bills.visit_date between stays.admit_date - 1 and stays.discharge_date
group by bills.period_key, bills.person_id, bills.visit_date
