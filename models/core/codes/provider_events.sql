-- One list that one service belongs to, beside one kind of provider that gave it, in each period that counts it.
-- It is for lists that a contract names. Always read it with conditions on `list_id` and `provider_list_id`.
{{ config(materialized='view') }}

select
    events.period_key,
    events.person_id,
    events.list_id,
    providers.list_id as provider_list_id,
    events.claim_id,
    events.service_date,
    events.setting
from {{ ref('events') }} as events
inner join {{ ref('tag_set_lists') }} as providers on events.tag_set_id = providers.tag_set_id
