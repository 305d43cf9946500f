-- One primary medical group, under its latest name.
select
    group_id,
    {{ latest('group_name', 'start_date') }} as group_name
from {{ ref('stg_medical_group') }}
group by group_id
