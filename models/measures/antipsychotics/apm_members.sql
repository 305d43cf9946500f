-- One member with an antipsychotic fill in the measurement year. The evidence is the test that completed the pair.
with windows as (
    {{ windows_with_options('apm', {'min_fill_dates': 'integer'}) }}
),

treated as (
    select
        windows.window_id,
        windows.period_end,
        fills.person_id,
        min(fills.dispensing_date) as index_date,
        {{ earliest('fills.claim_id', 'fills.dispensing_date') }} as index_claim_id,
        count(distinct fills.dispensing_date) >= windows.min_fill_dates as has_enough_fills
    from windows
    inner join {{ ref('medication_fills') }} as fills
        on windows.period_key = fills.period_key
        and fills.dispensing_date between windows.period_start and windows.period_end
    where fills.list_id = 'antipsychotic'
    group by windows.window_id, windows.period_end, windows.min_fill_dates, fills.person_id
),

halves as (
    select
        window_id,
        person_id,
        list_id = 'cholesterol_test' as is_cholesterol,
        min(test_date) as test_date,
        {{ earliest('claim_id', 'test_date') }} as claim_id
    from {{ ref('first_tests') }}
    where list_id in ('glucose_test', 'a1c_test', 'cholesterol_test')
    group by window_id, person_id, list_id = 'cholesterol_test'
),

tested as (
    select
        window_id,
        person_id,
        bool_or(not is_cholesterol) as has_glucose_test,
        bool_or(is_cholesterol) as has_cholesterol_test,
        case when count(*) = 2 then max(test_date) end as test_date,
        case when count(*) = 2 then {{ latest('claim_id', 'test_date') }} end as claim_id
    from halves
    group by window_id, person_id
)

select
    treated.window_id,
    'apm' as measure_id,
    treated.person_id,
    treated.index_date,
    treated.index_claim_id,
    cast(null as string) as stratum,
    coalesce(population.exclusion_reason, case when not treated.has_enough_fills then 'too_few_fills' end)
        as exclusion_reason,
    tested.test_date is not null as is_met,
    tested.claim_id as evidence_claim_id,
    tested.test_date as evidence_date,
    treated.period_end as due_date,
    coalesce(tested.has_glucose_test, false) as has_glucose_test,
    coalesce(tested.has_cholesterol_test, false) as has_cholesterol_test
from treated
inner join {{ ref('chronic_population') }} as population
    on treated.window_id = population.window_id and treated.person_id = population.person_id
left join tested on treated.window_id = tested.window_id and treated.person_id = tested.person_id
