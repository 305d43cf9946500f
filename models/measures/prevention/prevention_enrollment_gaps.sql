-- One member of a denominator who fails its enrollment rule.
-- Each whole year may have the allowable gap; months short of a year, at the start of a look-back, may have none.
with members as (
    select
        members.*,
        windows.period_start,
        windows.birthday
    from {{ ref('prevention_denominator') }} as members
    inner join {{ ref('prevention_windows') }} as windows on members.window_id = windows.window_id
),

years_back as (
    select
        *,
        {{ each_integer(1, 'cast(ceil(enrolled_months_before / 12.0) as integer)') }} as years
    from members
    where enrolled_months_before > 0
),

required_spans as (
    select
        window_id,
        person_id,
        {{ add_months('period_start', '-least(12 * years, enrolled_months_before)') }} as first_day,
        {{ add_months('period_start', '12 - 12 * years') }} - 1 as last_day,
        case when 12 * years <= enrolled_months_before then allowable_gap_days else 0 end as gap_days
    from years_back

    union all

    select
        window_id,
        person_id,
        {{ birthday('birth_date', 'birthday - 1') }} as first_day,
        due_date as last_day,
        allowable_gap_days as gap_days
    from members
    where birthday is not null
)

select
    required_spans.window_id,
    required_spans.person_id
from required_spans
where not {{ continuously_enrolled(
    'required_spans.person_id', 'required_spans.first_day', 'required_spans.last_day', 'required_spans.gap_days'
) }}

union

select
    members.window_id,
    members.person_id
from members
where (members.birthday is null and not members.is_enrolled)
    or not {{ continuously_enrolled('members.person_id', 'members.due_date', 'members.due_date') }}
