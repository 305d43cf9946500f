-- One member with an outpatient visit: their first one while old enough and enrolled, or else their first.
with visits as (
    select
        windows.window_id,
        visits.person_id,
        visits.claim_id,
        visits.service_date,
        {{ age_on('members.birth_date', 'visits.service_date') }} >= windows.min_age as is_old_enough,
        {{ continuously_enrolled('visits.person_id', 'visits.service_date', 'visits.service_date') }} as is_enrolled
    from {{ ref('depression_screening_windows') }} as windows
    inner join {{ ref('events') }} as visits
        on windows.period_key = visits.period_key
        and visits.service_date between windows.event_start and windows.event_end
    inner join {{ ref('members') }} as members on visits.person_id = members.person_id
    where visits.list_id = 'outpatient_visit' and visits.setting = 'ambulatory'
)

select
    window_id,
    person_id,
    bool_or(is_old_enough) as is_old_enough,
    bool_or(is_old_enough and is_enrolled) as is_eligible,
    coalesce(min(case when is_old_enough and is_enrolled then service_date end), min(service_date)) as visit_date,
    coalesce(
        {{ earliest('case when is_old_enough and is_enrolled then claim_id end', 'service_date') }},
        {{ earliest('claim_id', 'service_date') }}
    ) as claim_id
from visits
group by window_id, person_id
