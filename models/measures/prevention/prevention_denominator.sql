-- One member of a window's age and sex, with the days on which care counts.
-- The due date is the birthday for a measure that has one, and otherwise the period's last day.
with candidates as (
    select
        windows.*,
        members.person_id,
        members.birth_date,
        members.age,
        members.is_enrolled,
        members.allowable_gap_days,
        coalesce({{ birthday('members.birth_date', 'windows.birthday') }}, windows.period_end) as due_date,
        -- Children under school age are judged on the measurement year alone.
        coalesce(members.age >= windows.school_min_age, true) as looks_back
    from {{ ref('prevention_windows') }} as windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    where members.gender = 'female' or not coalesce(windows.women_only, false)
)

select
    window_id,
    period_key,
    family_id,
    person_id,
    birth_date,
    case
        when family_id <> 'cap' then null
        when age >= adolescent_min_age then 'adolescent'
        when age >= school_min_age then 'school_age'
        when {{ add_months('birth_date', 'toddler_max_months + 1') }} <= period_end then 'preschool'
        else 'toddler'
    end as stratum,
    case
        when birthday is not null then birth_date
        when looks_back then {{ add_months('period_start', '-coalesce(care_months_before, 0)') }}
        else period_start
    end as care_start,
    due_date,
    case when looks_back then coalesce(enrolled_months_before, 0) else 0 end as enrolled_months_before,
    is_enrolled,
    allowable_gap_days
from candidates
where (birthday is null and age between min_age and coalesce(max_age, age))
    or (birthday is not null and due_date between event_start and event_end)
