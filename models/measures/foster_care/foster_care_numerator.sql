-- One child who was assessed in time, and the first such visit. The any-setting route is not open to this measure.
select
    children.window_id,
    children.person_id,
    min(visits.service_date) as assessment_date,
    {{ earliest('visits.claim_id', 'visits.service_date') }} as claim_id
from {{ ref('foster_care_denominator') }} as children
inner join {{ ref('foster_care_windows') }} as windows on children.window_id = windows.window_id
inner join {{ counted('assessments') }} as visits
    on windows.period_key = visits.period_key
    and children.person_id = visits.person_id
    and visits.service_date between children.enrollment_date and children.enrollment_date + windows.follow_up_days
where visits.is_primary_care_route
    or (visits.is_therapy and not windows.tests_primary_care)
    or visits.is_behavioral_route
    or visits.is_health_center_route
group by children.window_id, children.person_id
