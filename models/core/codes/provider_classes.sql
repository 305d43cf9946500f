-- One kind of practitioner or clinic that one provider is, for a rule that tests one role alone.
select distinct
    providers.npi as provider_id,
    matches.list_id
from {{ ref('stg_provider') }} as providers
inner join {{ ref('code_matches') }} as matches
    on providers.taxonomy_code = matches.code and matches.code_system = 'taxonomy'
