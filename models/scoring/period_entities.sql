-- One entity of one period: it has members, a result, a target or a pool.
with named as (
    {% for model in ['computed_rates', 'stg_reported_result', 'stg_targets', 'stg_incentive_pool'] %}
        select
            program_id,
            period_id,
            entity_id
        from {{ ref(model) }}
        where entity_id is not null
        {{ 'union' if not loop.last }}
    {% endfor %}
)

select
    periods.program_id,
    periods.period_id,
    -- A period with no entity at all still shows what it lacks.
    coalesce(named.entity_id, 'all') as entity_id,
    periods.is_paid
from {{ ref('program_periods') }} as periods
left join named on periods.program_id = named.program_id and periods.period_id = named.period_id
