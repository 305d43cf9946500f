-- One component's part of what was withheld from an entity's capitation. Each month's withhold is rounded to the cent.
with totals as (
    select
        components.payment_id,
        components.program_id,
        components.period_id,
        components.entity_id,
        components.component_id,
        components.amount,
        components.weight,
        count(paid.month_start) = count(*) as is_complete,
        sum(paid.capitation_amount) as capitation,
        sum({{ to_cents('paid.capitation_amount * cast(components.amount as decimal(7, 6))') }}) as withheld,
        {{ list_text('case when paid.month_start is null then left(cast(months.month_start as string), 7) end', ', ') }}
            as missing_months
    from {{ ref('entity_components') }} as components
    inner join {{ ref('program_periods') }} as periods
        on components.program_id = periods.program_id and components.period_id = periods.period_id
    inner join {{ ref('program_months') }} as months
        on periods.program_id = months.program_id
        and months.month_start between periods.membership_start and periods.membership_end
    left join {{ ref('stg_capitation') }} as paid
        on components.program_id = paid.program_id
        and components.entity_id = paid.entity_id
        and months.month_start = paid.month_start
    where components.funding = 'withhold'
    group by
        components.payment_id, components.program_id, components.period_id, components.entity_id,
        components.component_id, components.amount, components.weight
),

running as (
    select
        payment_id,
        weight,
        missing_months,
        cast(case when is_complete then capitation end as decimal(18, 2)) as capitation,
        cast(case when is_complete then withheld end as decimal(18, 2)) as withheld,
        cast(
            sum(weight) over (partition by program_id, period_id, entity_id, amount order by component_id)
            as decimal(9, 6)
        ) as weight_so_far
    from totals
)

select
    payment_id,
    capitation,
    withheld,
    missing_months,
    -- Rounding the running total makes the parts add up to the whole.
    {{ to_cents('withheld * weight_so_far') }} - {{ to_cents('withheld * (weight_so_far - weight)') }} as part
from running
