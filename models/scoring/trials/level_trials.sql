-- One trial's dollars in a component that pays the highest level reached.
with tests as (
    select
        trials.result_id,
        trials.closed,
        trials.payment_id,
        tests.tier,
        tests.amount,
        tests.needs_approval,
        coalesce(tests.measure_id = trials.measure_id and tests.basis <> 'reporting', false) as is_own,
        case
            when coalesce(tests.measure_id, '') <> trials.measure_id or tests.basis = 'reporting' then tests.is_met
            when tests.is_met is null or not tests.qualifies or not tests.is_complete then tests.is_met
            else {{ reaches_level('trials', 'tests') }}
        end as is_met
    from {{ ref('trials') }} as trials
    inner join {{ ref('level_tests') }} as tests on trials.payment_id = tests.payment_id
),

levels as (
    select
        result_id,
        closed,
        payment_id,
        tier,
        amount,
        needs_approval,
        case when bool_or(not is_met) then false when count(is_met) = count(*) then true end as is_reached,
        bool_or(is_own) as asks_own,
        bool_or(is_own and coalesce(is_met, false)) as is_own_met
    from tests
    group by result_id, closed, payment_id, tier, amount, needs_approval
),

amounts as (
    select
        levels.*,
        case
            when not coalesce(levels.needs_approval, false) or approved.amount >= levels.amount then levels.amount
            else approved.amount
        end as payable,
        min(case when coalesce(levels.is_reached, true) then levels.tier end)
            over (partition by levels.result_id, levels.closed) as deciding_tier,
        min(case when levels.is_own_met then levels.tier end)
            over (partition by levels.result_id, levels.closed) as own_tier
    from levels
    inner join {{ ref('entity_components') }} as components on levels.payment_id = components.payment_id
    left join {{ ref('stg_approved_amount') }} as approved
        on {{ same_entity('components', 'approved', ['component_id']) }}
)

select
    result_id,
    closed,
    payment_id,
    'level' as step,
    count(case when is_own_met and tier <= coalesce(deciding_tier, tier) then 1 end)
    + count(case when tier > deciding_tier then 1 end) as progress,
    not bool_or(asks_own and tier < coalesce(least(own_tier, deciding_tier), tier + 1)) as is_highest,
    -- Unknown where the level that decides lacks an input or an approved amount.
    case
        when max(deciding_tier) is null then 0
        else max(case when tier = deciding_tier and is_reached then payable end)
    end as earned,
    max(case when tier = own_tier then payable end) as joint_earned
from amounts
group by result_id, closed, payment_id
