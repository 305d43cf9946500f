-- One item's point rule in one period: the period's own, or else the one for every period.
with rules as (
    select
        periods.period_id as applies_to,
        rules.*,
        row_number() over (
            partition by rules.program_id, periods.period_id, rules.item_id order by rules.period_id is null
        ) as precedence
    from {{ ref('program_periods') }} as periods
    inner join {{ ref('stg_point_rules') }} as rules
        on periods.program_id = rules.program_id and periods.period_id = coalesce(rules.period_id, periods.period_id)
)

select
    program_id,
    applies_to as period_id,
    item_id,
    component_id,
    points,
    scale_id,
    goal_kind,
    goal,
    annual_goal,
    roll_over
from rules
where precedence = 1
