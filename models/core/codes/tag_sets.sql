-- One combination of lists that some service has.
select distinct
    tag_set_id,
    {{ mask_columns() | join(', ') }}
from {{ ref('claim_services') }}
