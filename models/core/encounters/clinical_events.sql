-- One list that one test or vaccine dose from outside claims belongs to.
select
    matches.list_id,
    records.person_id,
    records.record_id,
    records.record_date,
    records.result,
    records.unit
from {{ ref('clinical_records') }} as records
inner join {{ ref('code_matches') }} as matches
    on records.code_system = matches.code_system and records.code = matches.code
