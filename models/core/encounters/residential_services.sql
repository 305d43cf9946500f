-- One fee-for-service day that a period counts in a psychiatric residential center or a qualified residential program.
{{ config(materialized='view') }}

select
    period_key,
    person_id,
    claim_id,
    service_date,
    through_date,
    has_psychiatric_residential_biller and has_psychiatric_residential_revenue as is_psychiatric_center
from {{ counted_services(
    ['psychiatric_residential_biller', 'residential_program_biller'],
    also=['psychiatric_residential_revenue', 'residential_program_service', 'residential_program_place']
) }} as services
where claim_source = 'ffs'
    and (
        (has_psychiatric_residential_biller and has_psychiatric_residential_revenue)
        or (has_residential_program_biller and has_residential_program_service and has_residential_program_place)
    )
