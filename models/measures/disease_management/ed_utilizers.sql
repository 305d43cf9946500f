-- One member who used the ER often in the baseline, with their level, in one window.
with visits as (
    select
        windows.window_id,
        visits.person_id,
        count(*) as baseline_visits,
        {{ earliest('visits.claim_id', 'visits.visit_date') }} as claim_id
    from {{ ref('cohort_windows') }} as windows
    inner join {{ ref('ed_visits') }} as visits
        on windows.baseline_key = visits.period_key
        and visits.visit_date between windows.baseline_start and windows.baseline_end
    where windows.family_id = 'ed_utilizers' and (windows.counts_admitted_ed_visits or not visits.became_stay)
    group by windows.window_id, visits.person_id
)

select
    visits.*,
    case
        when visits.baseline_visits >= windows.severe_visits then 'severe'
        when visits.baseline_visits >= windows.moderate_visits then 'moderate'
        else 'mild'
    end as severity,
    {{ is_active('visits.person_id', 'windows') }} as is_active
from visits
inner join {{ ref('cohort_windows') }} as windows on visits.window_id = windows.window_id
where visits.baseline_visits >= windows.mild_visits
