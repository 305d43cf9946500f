-- One member's first test of one kind in a window's measurement year.
{%- set kinds = {
    'cdc': ['a1c_test', 'urine_protein_test'],
    'mpm': ['potassium_test', 'creatinine_test', 'digoxin_test'],
    'ssd': ['glucose_test', 'a1c_test'],
    'apm': ['glucose_test', 'a1c_test', 'cholesterol_test'],
} %}

select
    windows.window_id,
    tests.person_id,
    tests.list_id,
    min(tests.test_date) as test_date,
    {{ earliest('tests.claim_id', 'tests.test_date') }} as claim_id
from {{ ref('windows') }} as windows
inner join {{ ref('lab_tests') }} as tests
    on windows.period_key = tests.period_key and tests.test_date between windows.period_start and windows.period_end
where
    {%- for family, lists in kinds.items() %}
        {{ 'or' if not loop.first }} (
            windows.family_id = '{{ family }}'
            and tests.list_id in ('{{ lists | join("', '") }}')
        )
    {%- endfor %}
group by windows.window_id, tests.person_id, tests.list_id
