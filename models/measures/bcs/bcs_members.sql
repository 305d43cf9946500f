-- One woman of screening age, with the first exclusion that applies and her first mammogram.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'bcs'
),

denominator as (
    select
        members.*,
        windows.window_id,
        windows.period_end,
        windows.enrolled_months_before,
        windows.applies_exclusions,
        windows.excludes_frailty
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    where members.age between windows.min_age and windows.max_age
        and (members.gender = 'female' or not windows.women_only)
),

earlier_gaps as (
    {{ earlier_enrollment_gaps('denominator') }}
),

exclusions as (
    select
        women.*,
        case
            when women.is_in_hospice then 'hospice'
            when women.applies_exclusions and mastectomies.person_id is not null then 'bilateral_mastectomy'
            when women.excludes_frailty and frail.person_id is not null then 'frailty'
            when not women.is_enrolled or earlier_gaps.person_id is not null then 'enrollment_gap'
        end as exclusion_reason
    from denominator as women
    left join {{ ref('bcs_mastectomies') }} as mastectomies
        on women.window_id = mastectomies.window_id and women.person_id = mastectomies.person_id
    left join {{ ref('frail_members') }} as frail
        on women.window_id = frail.window_id and women.person_id = frail.person_id
    left join earlier_gaps on women.window_id = earlier_gaps.window_id and women.person_id = earlier_gaps.person_id
),

numerator as (
    select
        windows.window_id,
        mammograms.person_id,
        min(mammograms.service_date) as service_date,
        {{ earliest('mammograms.claim_id', 'mammograms.service_date') }} as claim_id
    from windows
    inner join {{ ref('tests_and_doses') }} as mammograms
        on windows.period_key = mammograms.period_key
        and mammograms.service_date >= {{ add_months('windows.period_start', '-windows.care_months_before') }}
        and windows.period_end >= mammograms.service_date
    where mammograms.list_id = 'mammography'
    group by windows.window_id, mammograms.person_id
)

select
    women.window_id,
    'bcs' as measure_id,
    women.person_id,
    women.period_end as index_date,
    women.exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.service_date as evidence_date,
    women.period_end as due_date
from exclusions as women
left join numerator on women.window_id = numerator.window_id and women.person_id = numerator.person_id
