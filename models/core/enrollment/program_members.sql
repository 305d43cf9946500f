-- One known member who was ever attributed in a program. Nobody else's claims reach its measures.
select distinct
    attributed.program_id,
    attributed.person_id
from {{ ref('attribution_spans') }} as attributed
inner join {{ ref('members') }} as members on attributed.person_id = members.person_id
