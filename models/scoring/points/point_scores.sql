-- One measure's or checklist's points, and the step of its scale that would earn more.
-- A measure with too small a denominator has neither points nor possible points.
with scales as (
    select
        measures.program_id,
        measures.period_id,
        measures.entity_id,
        measures.measure_id,
        coalesce(max_by(
            case when steps.from_value <= measures.attainment then steps.step_result end,
            case when steps.from_value <= measures.attainment then steps.from_value end
        ), 0) as share,
        min(case when steps.from_value > measures.attainment then steps.from_value end) as next_attainment,
        min_by(
            steps.step_result, case when steps.from_value > measures.attainment then steps.from_value end
        ) as next_share
    from {{ ref('measure_points') }} as measures
    inner join {{ ref('scale_steps') }} as steps
        on measures.program_id = steps.program_id and measures.scale_id = steps.scale_id
    where measures.attainment is not null
    group by measures.program_id, measures.period_id, measures.entity_id, measures.measure_id
)

select
    items.program_id,
    items.period_id,
    items.entity_id,
    items.item_id as measure_id,
    items.component_id,
    items.goal_kind,
    coalesce(measures.qualifies, true) as qualifies,
    measures.scored_value,
    measures.baseline,
    measures.target,
    measures.goal,
    measures.annual_rate_per_1000,
    measures.annual_baseline_per_1000,
    coalesce(measures.needs_any_improvement, false) as needs_any_improvement,
    cast(measures.attainment as decimal(18, 6)) as attainment,
    coalesce(measures.is_met, checklists.is_complete) as is_met,
    -- With no scale, an item is all or nothing.
    cast(
        items.points * cast(
            coalesce(scales.share, cast(coalesce(measures.is_met, checklists.is_complete) as integer))
            as decimal(9, 6)
        )
        as decimal(18, 6)
    ) as points,
    case when measures.missing_input is not null or coalesce(measures.qualifies, true) then items.points end
        as points_possible,
    scales.next_attainment,
    cast(items.points * cast(scales.next_share as decimal(9, 6)) as decimal(18, 6)) as next_points,
    cast(case
        when scales.next_attainment is null then null
        when measures.needs_any_improvement then measures.target
        when measures.goal_kind = 'level' and measures.direction = -1 then measures.target / scales.next_attainment
        else coalesce(measures.baseline, 0)
            + scales.next_attainment * (measures.target - coalesce(measures.baseline, 0))
    end as decimal(18, 6)) as next_rate,
    case
        when items.goal_kind = 'checklist' and checklists.is_complete is null
            then 'no attestations in the period for ' || items.item_id
        else measures.missing_input
    end as missing_input
from {{ ref('point_items') }} as items
left join {{ ref('measure_points') }} as measures
    on {{ same_entity('items', 'measures') }}
    and items.item_id = measures.measure_id
left join scales
    on {{ same_entity('items', 'scales') }}
    and items.item_id = scales.measure_id
left join {{ ref('checklist_results') }} as checklists
    on {{ same_entity('items', 'checklists') }}
    and items.item_id = checklists.checklist_id
    and items.goal_kind = 'checklist'
