-- One combination of line-level codes that the claims use.
with sent as (
    select distinct
        hcpcs_code,
        revenue_code,
        place_of_service_code,
        billing_provider_type,
        modifiers,
        bill_type_code
    from {{ ref('claim_lines') }}
)

select
    {{ line_set_id('sent') }} as set_id,
    *
from sent
