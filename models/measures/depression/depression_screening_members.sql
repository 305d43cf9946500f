-- One member in the depression screening rate.
{{ config(materialized='view') }}

select
    visits.window_id,
    'depression_screening' as measure_id,
    visits.person_id,
    visits.visit_date as index_date,
    visits.claim_id as index_claim_id,
    cast(null as string) as stratum,
    exclusions.exclusion_reason,
    screens.screen_date is not null as is_met,
    screens.claim_id as evidence_claim_id,
    screens.screen_date as evidence_date,
    windows.event_end as due_date
from {{ ref('depression_screening_denominator') }} as visits
inner join {{ ref('depression_screening_windows') }} as windows on visits.window_id = windows.window_id
left join {{ ref('depression_screening_exclusions') }} as exclusions
    on visits.window_id = exclusions.window_id and visits.person_id = exclusions.person_id
left join {{ ref('depression_screening_numerator') }} as screens
    on visits.window_id = screens.window_id and visits.person_id = screens.person_id
