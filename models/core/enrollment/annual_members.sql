-- One member of a period, as the annual measures see them: age on its last day, and the standard enrollment test.
-- A window takes the rows of its own `period_key` and `period_start`.
with years as (
    select distinct
        period_key,
        period_start,
        period_end
    from {{ ref('windows') }}
)

select
    years.period_key,
    years.period_start,
    members.person_id,
    members.birth_date,
    members.gender,
    {{ age_on('members.birth_date', 'years.period_end') }} as age,
    {{ continuously_enrolled(
        'members.person_id', 'years.period_start', 'years.period_end',
        gap_days='programs.allowable_gap_days', anchor='years.period_end'
    ) }} as is_enrolled,
    programs.allowable_gap_days
from years
inner join {{ ref('program_periods') }} as periods on years.period_key = periods.period_key
inner join {{ ref('stg_programs') }} as programs on periods.program_id = programs.program_id
inner join {{ ref('period_members') }} as in_period on years.period_key = in_period.period_key
inner join {{ ref('members') }} as members on in_period.person_id = members.person_id
