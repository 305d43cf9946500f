-- One level of one payment, for one period whose results it looks at. Only a reporting level has several.
with offered as (
    select
        components.payment_id,
        components.program_id,
        components.period_id,
        components.entity_id,
        components.component_id,
        levels.tier,
        levels.basis,
        levels.threshold,
        levels.needs_approval,
        coalesce(levels.checklist_id, case when levels.basis = 'deliverable' then components.component_id end)
            as checklist_id,
        coalesce({{ replace_all('levels.result_periods', ' +', ' ') }}, '') as result_periods,
        cast(case
            when levels.amount > funding.potential then funding.potential
            when levels.amount is not null then levels.amount
            else funding.potential * cast(coalesce(levels.share, 1) as decimal(7, 6))
        end as decimal(24, 10)) as amount,
        rank() over (partition by components.payment_id order by levels.period_id is null) as precedence
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    inner join {{ ref('stg_levels') }} as levels
        on components.program_id = levels.program_id
        and components.component_id = levels.component_id
        and components.period_id = coalesce(levels.period_id, components.period_id)
    where components.mechanism = 'levels'
),

by_period as (
    select
        *,
        {{ each_word('result_periods') }} as named_period_id
    from offered
    where precedence = 1
)

select
    payment_id,
    program_id,
    period_id,
    entity_id,
    component_id,
    tier,
    basis,
    threshold,
    needs_approval,
    checklist_id,
    amount,
    coalesce(nullif(named_period_id, ''), period_id) as result_period_id
from by_period
