-- One list that a service's own lines or provider belong to.
select distinct
    codes.version_id,
    codes.service_date,
    codes.provider_id,
    codes.claim_status,
    matches.list_id
from {{ ref('line_codes') }} as codes
inner join {{ ref('code_matches') }} as matches on codes.code_system = matches.code_system and codes.code = matches.code
