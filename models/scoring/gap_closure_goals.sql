-- One measure's goal in one period: the stated one, or else the best baseline bettered by a share of itself.
with formula as (
    select
        goals.program_id,
        goals.period_id,
        goals.measure_id,
        goals.goal as stated_goal,
        goals.gap_share,
        coalesce(terms.rate_decimals, 6) as places,
        case
            when
                measures.lower_is_better
                then min(targets.baseline) * cast(1 - goals.top_performer_uplift as decimal(7, 6))
            else max(targets.baseline) * cast(1 + goals.top_performer_uplift as decimal(7, 6))
        end as unrounded_goal
    from {{ ref('stg_goals') }} as goals
    inner join {{ ref('stg_measures') }} as measures on goals.measure_id = measures.measure_id
    inner join {{ ref('stg_program_measures') }} as terms
        on goals.program_id = terms.program_id and goals.measure_id = terms.measure_id
    left join {{ ref('stg_targets') }} as targets
        on goals.program_id = targets.program_id
        and goals.period_id = targets.period_id
        and goals.measure_id = targets.measure_id
    group by
        goals.program_id, goals.period_id, goals.measure_id, goals.goal, goals.gap_share,
        goals.top_performer_uplift, measures.lower_is_better, terms.rate_decimals
)

select
    program_id,
    period_id,
    measure_id,
    gap_share,
    {{ rounded('unrounded_goal', 'places') }} as top_performer_goal,
    coalesce(stated_goal, {{ rounded('unrounded_goal', 'places') }}) as goal
from formula
