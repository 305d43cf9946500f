-- One member of some program, with a key for the set of programs that they were ever in.
-- Claims carry the key, so that a measure finds its program's claims without looking up each member.
select
    person_id,
    bit_xor({{ fingerprint(['program_id']) }}) as program_set_id
from {{ ref('program_members') }}
group by person_id
