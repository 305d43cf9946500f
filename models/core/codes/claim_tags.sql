-- One list that a claim version's diagnoses, ICD procedures or bill type belong to.
select
    codes.version_id,
    matches.list_id,
    bool_or(codes.is_principal) as is_principal
from {{ ref('claim_codes') }} as codes
inner join {{ ref('code_matches') }} as matches on codes.code_system = matches.code_system and codes.code = matches.code
group by codes.version_id, matches.list_id
