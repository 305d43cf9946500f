-- One service that a period counts as a bill for an ED visit.
{{ config(materialized='view') }}

select
    period_key,
    person_id,
    service_date as visit_date,
    version_id,
    claim_id,
    tag_set_id,
    is_institutional,
    setting = 'stay' as is_inpatient_claim
from {{ counted('events') }} as events
where list_id = 'ed_visit'
