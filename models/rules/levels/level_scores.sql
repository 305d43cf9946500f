-- One settled result in a measure that has levels. Its target is the lowest level's, and its goal the highest's.
with ranked as (
    select
        tests.*,
        row_number() over (partition by tests.payment_id, tests.measure_id order by tests.tier desc) as from_lowest,
        first_value(tests.target) over (partition by tests.payment_id, tests.measure_id order by tests.tier) as goal,
        max(case when tests.basis = 'relative_change' then tests.benchmark end)
            over (partition by tests.payment_id, tests.measure_id) as baseline,
        bool_or(tests.is_met) over (partition by tests.payment_id, tests.measure_id) as meets_any
    from {{ ref('level_tests') }} as tests
    inner join {{ ref('stg_program_measures') }} as terms
        on tests.program_id = terms.program_id and tests.measure_id = terms.measure_id
    where terms.scoring_method = 'level' and tests.basis <> 'reporting' and tests.scenario_id = 'settled'
)

select
    scenario_id,
    payment_id,
    program_id,
    period_id,
    entity_id,
    measure_id,
    component_id,
    qualifies,
    baseline,
    round(target, 6) as target,
    round(goal, 6) as goal,
    scored_value as rate,
    meets_any or is_met as is_met
from ranked
where from_lowest = 1
