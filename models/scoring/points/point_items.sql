-- One measure or checklist that earns points for one entity in one paid period, with the rule that applies.
with items as (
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
        period_id as only_in
    from {{ ref('period_point_rules') }}
    where goal_kind = 'checklist'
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
left join {{ ref('period_point_rules') }} as rules
    on entities.program_id = rules.program_id
    and entities.period_id = rules.period_id
    and items.item_id = rules.item_id
where entities.is_paid
