-- One ED visit with follow-up, and the first such care. The day of the visit counts.
select
    visits.window_id,
    visits.person_id,
    visits.visit_date,
    min(care.service_date) as follow_up_date,
    {{ earliest('care.claim_id', 'care.service_date') }} as follow_up_claim_id
from {{ ref('ed_follow_up_denominator') }} as visits
inner join {{ ref('ed_follow_up_windows') }} as windows on visits.window_id = windows.window_id
inner join {{ ref('ed_follow_up_care') }} as care
    on visits.window_id = care.window_id
    and visits.person_id = care.person_id
    and care.service_date between visits.visit_date and visits.visit_date + windows.long_days
group by visits.window_id, visits.person_id, visits.visit_date
