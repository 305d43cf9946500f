-- One list that one routine blood or urine test belongs to, in a measurement year of a period that needs such tests.
-- These lists are read often enough to be stored. Any other test, and any earlier year, is in `tests_and_doses`.
{%- set lists = [
    'a1c_test', 'a1c_under_7', 'a1c_under_8', 'glucose_test', 'cholesterol_test', 'urine_protein_test',
    'potassium_test', 'creatinine_test', 'digoxin_test',
] %}

with years as (
    select
        windows.period_key,
        min(windows.period_start) as first_day,
        max(windows.period_end) as last_day
    from {{ ref('windows') }} as windows
    where {{ needs_any('windows.window_id', lists) }}
    group by windows.period_key
)

select
    tests.period_key,
    tests.person_id,
    tests.list_id,
    tests.claim_id,
    tests.service_date as test_date,
    tests.result,
    tests.unit
from years
inner join {{ ref('tests_and_doses') }} as tests
    on years.period_key = tests.period_key and tests.service_date between years.first_day and years.last_day
where tests.list_id in ('{{ lists | join("', '") }}')
