-- One claim that a period counts for an ED visit on one day.
select distinct
    period_key,
    person_id,
    service_date as visit_date,
    version_id,
    claim_id,
    setting = 'stay' as is_inpatient_claim
from {{ counted('events') }} as events
where list_id = 'ed_visit'
