-- One component that earns the amount of the highest level that it reaches.
with outcomes as (
    select
        payment_id,
        max(paid_tier) as paid_tier,
        max(case when is_paid then amount end) as amount,
        bool_or(is_paid and needs_approval) as needs_approval,
        max(case when tier = coalesce(paid_tier, lowest_tier) then evidence end) as evidence,
        bool_or(has_placeholder) as has_placeholder,
        {{ list_text('case when is_reached is null then missing_input end') }} as missing_input,
        {{ list_text('case when paid_tier is null then too_few end') }} as too_few
    from {{ ref('level_results') }}
    where is_decisive
    group by payment_id
)

select
    components.payment_id,
    funding.potential,
    case
        when outcomes.paid_tier is null then 0
        when outcomes.needs_approval and approved.amount < outcomes.amount then approved.amount
        else outcomes.amount
    end as earned,
    concat_ws(
        '; ',
        'up to ' || funding.arithmetic,
        outcomes.evidence,
        case
            when outcomes.paid_tier is null then 'no level reached'
            else 'tier ' || cast(outcomes.paid_tier as string) || ' pays ' || {{ dollar_text('outcomes.amount') }}
        end,
        case when outcomes.needs_approval then {{ dollar_text('approved.amount') }} || ' approved' end
    ) as arithmetic,
    case
        when components.funding is null then 'no funding in components'
        when outcomes.payment_id is null then 'no rows for ' || components.component_id || ' in levels'
        when outcomes.missing_input is not null then outcomes.missing_input
        when outcomes.needs_approval and approved.amount is null then 'no row in approved_amount'
    end as missing_input,
    outcomes.too_few as not_eligible,
    case when outcomes.has_placeholder then 'placeholder benchmarks' end as provisional
from {{ ref('entity_components') }} as components
inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
left join outcomes on components.payment_id = outcomes.payment_id
left join {{ ref('stg_approved_amount') }} as approved on {{ same_entity('components', 'approved', ['component_id']) }}
where components.mechanism = 'levels'
