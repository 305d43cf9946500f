-- One measure or checklist that earns points for one entity in one paid period, with the period's own row of
-- `point_rules`, or else the one for every period.
with offered as (
    select
        periods.period_id as applies_to,
        rules.*,
        row_number() over (
            partition by rules.program_id, periods.period_id, rules.item_id order by rules.period_id is null
        ) as precedence
    from {{ ref('program_periods') }} as periods
    inner join {{ ref('stg_point_rules') }} as rules
        on periods.program_id = rules.program_id and periods.period_id = coalesce(rules.period_id, periods.period_id)
),

items as (
    select
        program_id,
        measure_id as item_id,
        component_id,
        cast(null as string) as only_in
    from {{ ref('stg_program_measures') }}
    where scoring_method = 'points'
    union all
    select
        program_id,
        item_id,
        component_id,
        applies_to as only_in
    from offered
    where goal_kind = 'checklist' and precedence = 1
)

select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    items.item_id,
    items.component_id,
    rules.points,
    rules.scale_id,
    rules.goal_kind,
    rules.goal,
    rules.annual_goal,
    rules.roll_over
from {{ ref('period_entities') }} as entities
inner join items
    on entities.program_id = items.program_id and entities.period_id = coalesce(items.only_in, entities.period_id)
left join offered as rules
    on entities.program_id = rules.program_id
    and entities.period_id = rules.applies_to
    and rules.precedence = 1
    and items.item_id = rules.item_id
where entities.is_paid
