-- One member in the depression follow-up rate.
select
    screens.window_id,
    'depression_follow_up' as measure_id,
    screens.person_id,
    screens.screen_date as index_date,
    screens.claim_id as index_claim_id,
    cast(null as string) as stratum,
    exclusions.exclusion_reason,
    follow_ups.assessment_date is not null as is_met,
    follow_ups.claim_id as evidence_claim_id,
    follow_ups.assessment_date as evidence_date,
    screens.screen_date + windows.follow_up_days as due_date
from {{ ref('depression_follow_up_denominator') }} as screens
inner join {{ ref('depression_follow_up_windows') }} as windows on screens.window_id = windows.window_id
left join {{ ref('depression_follow_up_exclusions') }} as exclusions
    on screens.window_id = exclusions.window_id and screens.person_id = exclusions.person_id
left join {{ ref('first_assessments') }} as follow_ups
    on screens.window_id = follow_ups.window_id and screens.person_id = follow_ups.person_id
