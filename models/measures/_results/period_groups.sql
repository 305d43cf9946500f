-- One member who was in one group on some day of a period.
select distinct
    periods.program_id,
    periods.period_id,
    grouped.person_id,
    grouped.group_id
from {{ ref('program_periods') }} as periods
inner join {{ ref('stg_member_group') }} as grouped
    on periods.program_id = grouped.program_id
    and periods.end_date >= coalesce(grouped.start_date, {{ distant_past() }})
    and periods.start_date <= coalesce(grouped.end_date, {{ distant_future() }})
