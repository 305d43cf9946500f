-- One entity of one period: it has members, a result, a target, a pool, capitation or a stated panel.
with named as (
    {% for model in ['computed_rates', 'stg_reported_result', 'stg_targets', 'stg_incentive_pool'] %}
        select
            program_id,
            period_id,
            entity_id
        from {{ ref(model) }}
        where entity_id is not null
        union
    {% endfor %}
    {% for model in ['stg_capitation', 'stg_panel_size'] %}
        select
            periods.program_id,
            periods.period_id,
            paid.entity_id
        from {{ ref('program_periods') }} as periods
        inner join {{ ref(model) }} as paid
            on periods.program_id = paid.program_id
            and paid.month_start between periods.membership_start and periods.membership_end
        {{ 'union' if not loop.last }}
    {% endfor %}
)

select
    periods.program_id,
    periods.period_id,
    -- A period with no entity at all still shows what it lacks.
    coalesce(named.entity_id, 'all') as entity_id,
    periods.is_paid,
    periods.waiver_checklist_id
from {{ ref('program_periods') }} as periods
left join named on periods.program_id = named.program_id and periods.period_id = named.period_id
