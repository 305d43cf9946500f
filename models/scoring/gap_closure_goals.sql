-- One measure's goal in one period: the stated one, or else the best baseline bettered by a share of itself.
with baselines as (
    select
        program_id,
        period_id,
        measure_id,
        baseline,
        false as is_computed
    from {{ ref('stated_targets') }}

    union all

    select
        program_id,
        period_id,
        measure_id,
        earlier_baseline as baseline,
        baseline_source = 'computed' as is_computed
    from {{ ref('entity_targets') }}
    where earlier_baseline is not null
),

formula as (
    select
        goals.program_id,
        goals.period_id,
        goals.measure_id,
        {{ for_period('goals.goal', 'measures', 'periods') }} as stated_goal,
        goals.gap_share,
        coalesce(terms.rate_decimals, 6) as places,
        goals.goal is null and bool_or(baselines.is_computed) as rests_on_computed,
        case
            when
                measures.lower_is_better
                then min(baselines.baseline) * cast(1 - goals.top_performer_uplift as decimal(7, 6))
            else max(baselines.baseline) * cast(1 + goals.top_performer_uplift as decimal(7, 6))
        end as unrounded_goal
    from {{ ref('stg_goals') }} as goals
    inner join {{ ref('stg_measures') }} as measures on goals.measure_id = measures.measure_id
    inner join {{ ref('stg_program_measures') }} as terms
        on goals.program_id = terms.program_id and goals.measure_id = terms.measure_id
    inner join {{ ref('program_periods') }} as periods
        on goals.program_id = periods.program_id and goals.period_id = periods.period_id
    left join baselines
        on goals.program_id = baselines.program_id
        and goals.period_id = baselines.period_id
        and goals.measure_id = baselines.measure_id
    group by
        goals.program_id, goals.period_id, goals.measure_id, goals.goal, goals.gap_share,
        goals.top_performer_uplift, measures.lower_is_better, measures.counts_events, terms.rate_decimals,
        periods.months
)

select
    program_id,
    period_id,
    measure_id,
    gap_share,
    rests_on_computed,
    {{ rounded('unrounded_goal', 'places') }} as top_performer_goal,
    coalesce(stated_goal, {{ rounded('unrounded_goal', 'places') }}) as goal
from formula
