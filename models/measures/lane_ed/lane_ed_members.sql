-- One ED visit, and whether its principal diagnosis was low-acuity and non-emergent.
{{ config(materialized='view') }}

select
    windows.window_id,
    'lane_ed' as measure_id,
    visits.person_id,
    visits.visit_date as index_date,
    visits.claim_id as index_claim_id,
    case
        when not {{ continuously_enrolled('visits.person_id', 'visits.visit_date', 'visits.visit_date') }}
            then 'not_enrolled'
        when windows.excludes_admitted and visits.became_stay then 'became_stay'
    end as exclusion_reason,
    lane.list_id is not null as is_met,
    case when lane.list_id is not null then visits.claim_id end as evidence_claim_id,
    lane.visit_date as evidence_date,
    cast(null as date) as due_date
from {{ ref('windows') }} as windows
inner join {{ ref('ed_visits') }} as visits
    on windows.period_key = visits.period_key and visits.visit_date between windows.event_start and windows.event_end
left join {{ ref('ed_visit_tags') }} as lane
    on visits.period_key = lane.period_key
    and visits.person_id = lane.person_id
    and visits.visit_date = lane.visit_date
    and lane.list_id = 'lane_diagnosis'
    and lane.is_principal_on_main_bill
where windows.family_id = 'lane_ed' and visits.has_ed_code
