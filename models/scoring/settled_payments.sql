-- One payment: its mechanism's dollars, scaled by the qualifiers and rounded once, half up, to the cent.
with reasons as (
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
    case
        when reasons.status = 'missing_input' then null
        when reasons.status = 'not_eligible' or shares.fails_gate or results.not_eligible is not null then 0
        else {{ after_qualifiers('results.earned', 'shares') }}
    end as earned_amount,
    coalesce(reasons.status, 'final') as status,
    reasons.reason,
    case
        when coalesce(reasons.status, 'final') <> 'missing_input'
            then results.arithmetic || coalesce('; qualifiers pay ' || {{ percent_text('shares.qualifier_share') }}, '')
    end as arithmetic
from {{ ref('entity_components') }} as components
inner join {{ ref('mechanism_results') }} as results on components.payment_id = results.payment_id
inner join {{ ref('payment_shares') }} as shares on components.payment_id = shares.payment_id
left join reasons on components.payment_id = reasons.payment_id and reasons.finding_number = 1
