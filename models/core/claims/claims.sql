-- One version of a claim. It counts as paid if any line was paid.
with headers as (
    select
        version_id,
        claim_id,
        known_from,
        known_through,
        min(person_id) as person_id,
        case
            when bool_or(claim_status = 'paid') then 'paid'
            when bool_or(claim_status = 'pending') then 'pending'
            else 'denied'
        end as claim_status,
        min(claim_source) as claim_source,
        bool_or(is_institutional) as is_institutional,
        min(claim_start_date) as start_date,
        max(coalesce(claim_end_date, service_date)) as end_date,
        min(admission_date) as admission_date,
        max(discharge_date) as discharge_date,
        min(admit_source_code) as admit_source_code,
        min(discharge_status) as discharge_status,
        min(facility_id) as facility_id,
        count(revenue_code) > 0 as has_revenue_code,
        count(billing_provider_type) > 0 as has_billing_provider_type,
        sum(case when claim_status = 'paid' then paid_amount end) as paid_amount
    from {{ ref('claim_lines') }}
    group by version_id, claim_id, known_from, known_through
),

tags as (
    select
        version_id,
        list_id
    from {{ ref('line_tags') }}
    union all
    select
        version_id,
        list_id
    from {{ ref('claim_tags') }}
),

kinds as (
    select
        version_id,
        bool_or(list_id = 'inpatient_stay') as has_room_and_board,
        bool_or(list_id = 'inpatient_bill') as has_inpatient_bill_type,
        bool_or(list_id = 'nonacute_stay') as is_nonacute,
        bool_or(list_id = 'ed_visit') as has_ed_code
    from tags
    where list_id in ('inpatient_stay', 'inpatient_bill', 'nonacute_stay', 'ed_visit')
    group by version_id
)

select
    headers.*,
    coalesce(
        kinds.has_room_and_board or (kinds.has_inpatient_bill_type and not headers.has_revenue_code), false
    ) as is_inpatient,
    coalesce(kinds.is_nonacute, false) as is_nonacute,
    coalesce(kinds.has_ed_code and headers.is_institutional, false) as is_ed_facility_claim
from headers
left join kinds on headers.version_id = kinds.version_id
