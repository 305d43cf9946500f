-- One payment: its mechanism's dollars, scaled by the qualifiers and rounded once, half up, to the cent.
with shares as (
    select
        program_id,
        period_id,
        entity_id,
        cast(sum(cast(weight as decimal(7, 6)) * cast(share as decimal(7, 6))) as decimal(9, 8)) as qualifier_share
    from {{ ref('qualifier_results') }}
    where weight is not null
    group by program_id, period_id, entity_id
),

reasons as (
    select
        payment_id,
        min(status) as status,
        {{ list_text('reason') }} as reason,
        row_number() over (partition by payment_id order by precedence) as finding_number
    from {{ ref('payment_findings') }}
    group by payment_id, precedence
)

select
    components.payment_id,
    components.program_id,
    components.period_id,
    components.entity_id,
    components.component_id,
    components.component_name,
    {{ to_cents('results.potential') }} as potential_amount,
    {{ to_cents("case reasons.status
        when 'missing_input' then null
        when 'not_eligible' then 0
        else results.earned * coalesce(shares.qualifier_share, cast(1 as decimal(9, 8)))
    end") }} as earned_amount,
    coalesce(reasons.status, 'final') as status,
    reasons.reason,
    case
        when coalesce(reasons.status, 'final') <> 'missing_input'
            then results.arithmetic || coalesce('; qualifiers pay ' || {{ percent_text('shares.qualifier_share') }}, '')
    end as arithmetic
from {{ ref('entity_components') }} as components
inner join {{ ref('mechanism_results') }} as results on components.payment_id = results.payment_id
left join shares
    on components.program_id = shares.program_id
    and components.period_id = shares.period_id
    and components.entity_id = shares.entity_id
left join reasons on components.payment_id = reasons.payment_id and reasons.finding_number = 1
