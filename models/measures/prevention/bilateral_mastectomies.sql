-- One member who has had both breasts removed by the end of a breast cancer screening window.
{%- set lists = [
    'bilateral_mastectomy', 'unilateral_mastectomy', 'absent_left_breast', 'absent_right_breast',
    'mastectomy_left_side', 'mastectomy_right_side', 'mastectomy_both_sides',
] %}

with services as (
    select
        windows.window_id,
        windows.mastectomy_days_apart,
        events.person_id,
        {%- for list in lists %}
            bool_or(events.list_id = '{{ list }}') as has_{{ list }},
        {%- endfor %}
        min(events.service_date) as first_date,
        max(events.service_date) as last_date
    from {{ ref('prevention_windows') }} as windows
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key and windows.period_end >= events.service_date
    where windows.family_id = 'bcs'
        and events.list_id in ('{{ lists | join("', '") }}')
    -- A stay's procedure codes stand on each of its days, and are still one operation.
    group by
        windows.window_id, windows.mastectomy_days_apart, events.person_id, events.version_id,
        case when events.setting <> 'stay' then events.service_date end
),

operations as (
    select * from services
    where has_unilateral_mastectomy
)

select
    window_id,
    person_id
from services
group by window_id, person_id
having bool_or(has_bilateral_mastectomy or (has_unilateral_mastectomy and has_mastectomy_both_sides))
    or (
        bool_or(has_absent_left_breast or (has_unilateral_mastectomy and has_mastectomy_left_side))
        and bool_or(has_absent_right_breast or (has_unilateral_mastectomy and has_mastectomy_right_side))
    )

union

select
    earlier.window_id,
    earlier.person_id
from operations as earlier
inner join operations as later
    on earlier.window_id = later.window_id
    and earlier.person_id = later.person_id
    and earlier.last_date + earlier.mastectomy_days_apart <= later.first_date
where not (earlier.has_mastectomy_left_side and later.has_mastectomy_left_side)
    and not (earlier.has_mastectomy_right_side and later.has_mastectomy_right_side)
