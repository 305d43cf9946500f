-- One disease management case. A member takes part once contacted and given a care plan.
select
    *,
    case when contact_date is not null and care_plan_date is not null then greatest(contact_date, care_plan_date) end
        as start_date,
    coalesce(end_date, {{ distant_future() }}) as last_date
from {{ input_table('disease_management') }} as input_rows
