-- One entity's members in one month.
select
    program_id,
    entity_id,
    month_start,
    count(*) as member_months
from {{ ref('member_months') }}
group by program_id, entity_id, month_start
