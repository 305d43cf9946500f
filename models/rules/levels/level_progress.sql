-- For opportunities: how many levels one measure has passed, and what the highest that it meets by itself would pay.
with levels as (
    select
        results.scenario_id,
        results.payment_id,
        results.measure_id,
        levels.tier,
        tests.tier is not null as asks_own,
        tests.is_met as is_own_met,
        case
            when not levels.needs_approval or approved.amount >= levels.amount then levels.amount else approved.amount
        end as payable,
        min(case when coalesce(levels.is_reached, true) then levels.tier end) over by_measure as deciding_tier,
        min(case when tests.is_met then levels.tier end) over by_measure as own_tier
    from {{ ref('results') }} as results
    left join {{ ref('level_results') }} as levels
        on results.scenario_id = levels.scenario_id and results.payment_id = levels.payment_id
    left join {{ ref('level_tests') }} as tests
        on results.scenario_id = tests.scenario_id
        and results.result_id = tests.result_id
        and levels.tier = tests.tier
        and tests.basis <> 'reporting'
    left join {{ ref('stg_approved_amount') }} as approved on {{ same_entity('results', 'approved', ['component_id']) }}
    where results.rule_id = 'levels'
    window by_measure as (partition by results.scenario_id, results.result_id)
)

select
    scenario_id,
    payment_id,
    measure_id,
    sum(case
        when (is_own_met and tier <= coalesce(deciding_tier, tier)) or tier > deciding_tier then 1
        when tier is not null then 0
    end) as progress,
    not bool_or(asks_own and tier < coalesce(least(own_tier, deciding_tier), tier + 1)) as is_highest,
    max(case when tier = own_tier then payable end) as joint_earned
from levels
group by scenario_id, payment_id, measure_id
