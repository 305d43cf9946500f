-- One member who used the ER often in the baseline, with their level, in one window.
select
    windows.window_id,
    visits.person_id,
    {{ earliest('visits.claim_id', 'visits.visit_date') }} as claim_id,
    case
        when count(*) >= windows.severe_visits then 'severe'
        when count(*) >= windows.moderate_visits then 'moderate'
        else 'mild'
    end as severity
from {{ ref('windows') }} as windows
inner join {{ ref('ed_visits') }} as visits
    on windows.baseline_key = visits.period_key
    and visits.visit_date between windows.baseline_start and windows.baseline_end
where windows.family_id = 'ed_utilizers' and (windows.counts_admitted_ed_visits or not visits.became_stay)
group by windows.window_id, visits.person_id, windows.mild_visits, windows.moderate_visits, windows.severe_visits
having count(*) >= windows.mild_visits
