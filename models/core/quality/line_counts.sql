-- One provider in one file, with the claim lines that stand at the end of the extract.
select
    lines.source_file,
    lines.provider_id,
    count(*) as line_count
from {{ ref('claim_lines') }} as lines
inner join {{ ref('claims') }} as claims on lines.version_id = claims.version_id
where claims.known_through = {{ distant_future() }}
group by lines.source_file, lines.provider_id
