-- One young woman, with the first exclusion that applies and her first cervical screening of the year, which she
-- should not have had.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'ncs'
),

reasons_to_screen as (
    select
        windows.window_id,
        events.person_id,
        min(events.list_id) as diagnosis
    from windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key and windows.period_end >= events.service_date
    where events.list_id in ('cervical_cancer', 'hiv', 'immunodeficiency') and windows.applies_exclusions
    group by windows.window_id, events.person_id
),

denominator as (
    select
        windows.window_id,
        windows.period_end,
        members.person_id,
        case
            when members.is_in_hospice then 'hospice'
            when reasons.diagnosis is not null then reasons.diagnosis
            when not members.is_enrolled then 'enrollment_gap'
        end as exclusion_reason
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    left join reasons_to_screen as reasons
        on windows.window_id = reasons.window_id and members.person_id = reasons.person_id
    where members.age between windows.min_age and windows.max_age
        and (members.gender = 'female' or not windows.women_only)
),

numerator as (
    select
        windows.window_id,
        tests.person_id,
        min(tests.service_date) as service_date,
        {{ earliest('tests.claim_id', 'tests.service_date') }} as claim_id
    from windows
    inner join {{ ref('tests_and_doses') }} as tests
        on windows.period_key = tests.period_key
        and tests.service_date between windows.period_start and windows.period_end
    where tests.list_id in ('cervical_cytology', 'hpv_test') and (not tests.is_denied or windows.counts_denied_claims)
    group by windows.window_id, tests.person_id
)

select
    women.window_id,
    'ncs' as measure_id,
    women.person_id,
    women.period_end as index_date,
    women.exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.service_date as evidence_date,
    women.period_end as due_date
from denominator as women
left join numerator on women.window_id = numerator.window_id and women.person_id = numerator.person_id
