-- One member of a window of diabetes care or drug monitoring, with any exclusion that those measures share.
{{ config(materialized='view') }}

with windows as (
    {{ windows_with_options(['cdc', 'mpm', 'ssd', 'apm'], {'min_age': 'integer', 'max_age': 'integer'}) }}
)

select
    windows.window_id,
    members.person_id,
    case
        when members.age < windows.min_age or members.age > windows.max_age then 'age'
        when hospice.person_id is not null then 'hospice'
        when not members.is_enrolled then 'enrollment_gap'
    end as exclusion_reason
from windows
inner join {{ ref('annual_members') }} as members
    on windows.period_key = members.period_key and windows.period_start = members.period_start
left join {{ ref('hospice_members') }} as hospice
    on windows.window_id = hospice.window_id and members.person_id = hospice.person_id
