-- One member, with a key for the set of programs that they were ever in: 0 for none.
-- Claims carry the key, so that a measure finds its program's claims without looking up each member.
select
    members.person_id,
    coalesce(
        bit_xor(case when placed.program_id is not null then {{ fingerprint(['placed.program_id']) }} end), 0
    ) as program_set_id
from {{ ref('members') }} as members
left join {{ ref('program_members') }} as placed on members.person_id = placed.person_id
group by members.person_id
