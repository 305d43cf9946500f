-- One list that one service belongs to, in each period that counts the service.
-- Always read it with a condition on `list_id`.
{{ config(materialized='view') }}

select
    services.period_key,
    services.person_id,
    lists.list_id,
    lists.is_principal,
    services.claim_id,
    services.version_id,
    services.service_date,
    services.provider_id,
    services.claim_start_date,
    services.through_date,
    services.paid_amount,
    services.is_institutional,
    services.setting,
    services.tag_set_id,
    services.claim_status,
    services.claim_source
from {{ counted('claim_services') }} as services
inner join {{ ref('tag_set_lists') }} as lists on services.tag_set_id = lists.tag_set_id
