-- One child in the foster care screening rate. Enrollment, not a claim, puts them there.
select
    children.window_id,
    'foster_care_screening' as measure_id,
    children.person_id,
    children.enrollment_date as index_date,
    cast(null as string) as index_claim_id,
    cast(null as string) as stratum,
    exclusions.exclusion_reason,
    assessments.assessment_date is not null as is_met,
    assessments.claim_id as evidence_claim_id,
    assessments.assessment_date as evidence_date,
    children.enrollment_date + windows.follow_up_days as due_date
from {{ ref('foster_care_denominator') }} as children
inner join {{ ref('foster_care_windows') }} as windows on children.window_id = windows.window_id
left join {{ ref('foster_care_exclusions') }} as exclusions
    on children.window_id = exclusions.window_id and children.person_id = exclusions.person_id
left join {{ ref('first_assessments') }} as assessments
    on children.window_id = assessments.window_id and children.person_id = assessments.person_id
