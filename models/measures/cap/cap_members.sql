-- One child, with their age band, the first exclusion that applies and their first primary care visit.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'cap'
),

denominator as (
    select
        members.*,
        windows.window_id,
        windows.period_end,
        case
            when members.age >= windows.adolescent_min_age then 'adolescent'
            when members.age >= windows.school_min_age then 'school_age'
            when {{ add_months('members.birth_date', 'windows.toddler_max_months + 1') }} <= windows.period_end
                then 'preschool'
            else 'toddler'
        end as age_band,
        -- Children under school age are judged on the measurement year alone.
        case when members.age >= windows.school_min_age then windows.enrolled_months_before else 0 end
            as enrolled_months_before,
        case when members.age >= windows.school_min_age then windows.care_months_before else 0 end as care_months_before
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    where members.age between windows.min_age and windows.max_age
),

earlier_gaps as (
    {{ earlier_enrollment_gaps('denominator') }}
),

numerator as (
    select
        children.window_id,
        children.person_id,
        min(visits.service_date) as service_date,
        {{ earliest('visits.claim_id', 'visits.service_date') }} as claim_id
    from denominator as children
    inner join {{ ref('ambulatory_visits') }} as visits
        on children.period_key = visits.period_key
        and children.person_id = visits.person_id
        and visits.service_date >= {{ add_months('children.period_start', '-children.care_months_before') }}
        and children.period_end >= visits.service_date
    where (visits.is_office_visit or visits.is_well_care) and visits.is_with_primary_care
    group by children.window_id, children.person_id
)

select
    children.window_id,
    'cap' as measure_id,
    children.person_id,
    children.period_end as index_date,
    children.age_band as stratum,
    case
        when children.is_in_hospice then 'hospice'
        when not children.is_enrolled or earlier_gaps.person_id is not null then 'enrollment_gap'
    end as exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.service_date as evidence_date,
    children.period_end as due_date
from denominator as children
left join earlier_gaps on children.window_id = earlier_gaps.window_id and children.person_id = earlier_gaps.person_id
left join numerator on children.window_id = numerator.window_id and children.person_id = numerator.person_id
