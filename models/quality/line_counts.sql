-- One provider in one file, with the claim lines that stand at the end of the extract.
select
    lines.source_file,
    lines.provider_id,
    count(*) as line_count,
    count(*) - count(members.person_id) as unknown_member_count,
    count_if(lines.bill_type_code is not null and not lines.is_institutional) as mistyped_count
from {{ ref('claim_lines') }} as lines
left join {{ ref('members') }} as members on lines.person_id = members.person_id
where lines.known_through = {{ distant_future() }}
group by lines.source_file, lines.provider_id
