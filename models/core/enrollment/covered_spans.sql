-- One run of days in which a member is both enrolled and attributed to one entity of a program.
select
    attributed.program_id,
    attributed.person_id,
    attributed.entity_id,
    greatest(attributed.start_date, enrolled.start_date) as start_date,
    least(attributed.end_date, enrolled.end_date) as end_date
from {{ ref('attribution_spans') }} as attributed
inner join {{ ref('enrollment_spans') }} as enrolled
    on attributed.person_id = enrolled.person_id
    and attributed.start_date <= enrolled.end_date
    and attributed.end_date >= enrolled.start_date
