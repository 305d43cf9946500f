-- One program of one set of programs that some member was in.
select distinct
    placed.program_id,
    members.program_set_id
from {{ ref('program_members') }} as placed
inner join {{ ref('member_program_sets') }} as members on placed.person_id = members.person_id
