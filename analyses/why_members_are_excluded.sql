-- Which rules take the most rows out of each measure?
select
    program_id,
    period_id,
    measure_id,
    exclusion_reason,
    count(*) as excluded_rows,
    count(distinct person_id) as members
from {{ ref('measure_members') }}
where not in_denominator
group by program_id, period_id, measure_id, exclusion_reason
order by program_id asc, period_id asc, measure_id asc, excluded_rows desc
