-- One list that one service belongs to, beside one kind of provider that gave it, in each period that counts it.
-- Claims would fan out to every pair of their lists, so only the pairs that an edition names are kept: those in its
-- options `visit_list` and `provider_list`.
{{ config(materialized='view') }}

with pairs as (
    select distinct
        visits.tag_set_id,
        visits.list_id,
        providers.list_id as provider_list_id
    from {{ ref('stg_measure_options') }} as named_visits
    inner join {{ ref('stg_measure_options') }} as named_providers
        on named_visits.family_id = named_providers.family_id and named_visits.edition_id = named_providers.edition_id
    inner join {{ ref('tag_set_lists') }} as visits on named_visits.option_value = visits.list_id
    inner join {{ ref('tag_set_lists') }} as providers
        on visits.tag_set_id = providers.tag_set_id and named_providers.option_value = providers.list_id
    where named_visits.option_id = 'visit_list' and named_providers.option_id = 'provider_list'
)

select
    services.period_key,
    services.person_id,
    pairs.list_id,
    pairs.provider_list_id,
    services.claim_id,
    services.service_date,
    services.setting
from {{ counted('claim_services') }} as services
inner join pairs on services.tag_set_id = pairs.tag_set_id
