-- One measure whose goal climbs by period, with where this period's climb starts: the last period's goal, less the
-- largest shortfall so far. So an excess counts toward the next step, and a shortfall is not asked for again.
-- Both are fractions over `unit`. There is a row only where every earlier result is known.
with earlier as (
    select
        *,
        -- With nobody in the denominator, nothing was gained.
        case when qualifies then bottom else 1 end as size,
        greatest(
            {{ millionths('earlier_goal') }} * case when qualifies then bottom else 1 end
            - case when qualifies then top else 0 end * 1000000,
            0
        ) as shortfall_top,
        max(earlier_goal) over by_result as last_goal,
        bool_and(is_known) over by_result as are_all_known
    from {{ ref('earlier_point_rates') }}
    where roll_over = 'excess' and earlier_goal is not null
    window by_result as (partition by program_id, period_id, entity_id, measure_id)
),

ranked as (
    select
        *,
        row_number() over (
            partition by program_id, period_id, entity_id, measure_id
            order by {{ trillionths('shortfall_top', 'size * 1000000') }} desc, end_date asc
        ) as shortfall_number
    from earlier
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    cast(size * 1000000 as decimal(38, 0)) as unit,
    cast(shortfall_top as decimal(38, 0)) as shortfall_top,
    cast({{ millionths('last_goal') }} * size - shortfall_top as decimal(38, 0)) as origin_top
from ranked
where shortfall_number = 1 and are_all_known
