-- One list that one service belongs to.
-- A service is a claim version's lines on one day, by one provider, in one status.
with service_days as (
    select distinct
        version_id,
        service_date,
        provider_id,
        claim_status
    from {{ ref('claim_lines') }}
),

places as (
    select
        version_id,
        service_date,
        bool_or(list_id in ('ed_visit', 'ed_place')) as is_emergency,
        bool_or(list_id = 'inpatient_place') as is_bedside,
        bool_and(list_id = 'laboratory_place') as is_laboratory
    from {{ ref('line_tags') }}
    where list_id in ('ed_visit', 'ed_place', 'inpatient_place', 'laboratory_place')
    group by version_id, service_date
),

tagged as (
    select
        version_id,
        service_date,
        provider_id,
        claim_status,
        list_id,
        false as is_principal
    from {{ ref('line_tags') }}

    union all

    select
        service_days.version_id,
        service_days.service_date,
        service_days.provider_id,
        service_days.claim_status,
        claim_tags.list_id,
        claim_tags.is_principal
    from service_days
    inner join {{ ref('claim_tags') }} as claim_tags on service_days.version_id = claim_tags.version_id
)

select
    tagged.list_id,
    tagged.is_principal,
    claims.person_id,
    claims.claim_id,
    tagged.version_id,
    tagged.service_date,
    tagged.provider_id,
    case
        when claims.is_inpatient then 'stay'
        when claims.is_ed_facility_claim or places.is_emergency then 'emergency'
        when places.is_bedside then 'bedside'
        when places.is_laboratory then 'laboratory'
        else 'ambulatory'
    end as setting,
    tagged.claim_status,
    claims.claim_source,
    claims.known_from,
    claims.known_through
from tagged
inner join {{ ref('claims') }} as claims on tagged.version_id = claims.version_id
left join places on tagged.version_id = places.version_id and tagged.service_date = places.service_date
