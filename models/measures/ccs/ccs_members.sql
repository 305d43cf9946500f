-- One woman of screening age, with the first exclusion that applies and her first cytology that counts.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'ccs'
),

without_cervix as (
    select distinct
        windows.window_id,
        events.person_id
    from windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key and windows.period_end >= events.service_date
    where events.list_id = 'absent_cervix' and windows.applies_exclusions
),

denominator as (
    select
        windows.window_id,
        windows.period_key,
        windows.period_end,
        windows.co_test_min_age,
        windows.co_test_days,
        {{ add_months('windows.period_start', '-windows.cytology_months_before') }} as cytology_start,
        {{ add_months('windows.period_start', '-windows.care_months_before') }} as look_back_start,
        members.person_id,
        members.birth_date,
        case
            when members.is_in_hospice then 'hospice'
            when without_cervix.person_id is not null then 'absent_cervix'
            when not members.is_enrolled then 'enrollment_gap'
        end as exclusion_reason
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    left join without_cervix
        on windows.window_id = without_cervix.window_id and members.person_id = without_cervix.person_id
    where members.age between windows.min_age and windows.max_age
        and (members.gender = 'female' or not windows.women_only)
),

tests as (
    select
        women.window_id,
        women.person_id,
        women.co_test_days,
        done.list_id,
        done.claim_id,
        done.service_date,
        done.service_date >= women.cytology_start as is_recent,
        {{ age_on('women.birth_date', 'done.service_date') }} >= women.co_test_min_age as is_of_co_test_age
    from denominator as women
    inner join {{ ref('tests_and_doses') }} as done
        on women.period_key = done.period_key
        and women.person_id = done.person_id
        and done.service_date between women.look_back_start and women.period_end
    where done.list_id in ('cervical_cytology', 'hpv_test')
),

-- Recent cytology is enough alone. Older cytology needs an HPV test with it.
numerator as (
    select
        cytology.window_id,
        cytology.person_id,
        min(cytology.service_date) as service_date,
        {{ earliest('cytology.claim_id', 'cytology.service_date') }} as claim_id
    from tests as cytology
    left join tests as hpv
        on cytology.window_id = hpv.window_id
        and cytology.person_id = hpv.person_id
        and hpv.list_id = 'hpv_test'
        and abs({{ days_between('cytology.service_date', 'hpv.service_date') }}) <= cytology.co_test_days
    where cytology.list_id = 'cervical_cytology'
        and (cytology.is_recent or (cytology.is_of_co_test_age and hpv.is_of_co_test_age))
    group by cytology.window_id, cytology.person_id
)

select
    women.window_id,
    'ccs' as measure_id,
    women.person_id,
    women.period_end as index_date,
    women.exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.service_date as evidence_date,
    women.period_end as due_date
from denominator as women
left join numerator on women.window_id = numerator.window_id and women.person_id = numerator.person_id
