-- One payment that earns the amount of the highest level that it reaches.
with outcomes as (
    select
        scenario_id,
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
    group by scenario_id, payment_id
)

select
    stakes.scenario_id,
    stakes.payment_id,
    outcomes.paid_tier,
    outcomes.amount as level_amount,
    case when outcomes.needs_approval then approved.amount end as approved_amount,
    case
        when outcomes.paid_tier is null then 0
        when outcomes.needs_approval and approved.amount < outcomes.amount then approved.amount
        else outcomes.amount
    end as earned,
    concat_ws(
        '; ',
        'up to ' || stakes.funding_text,
        outcomes.evidence,
        coalesce(
            'tier ' || cast(outcomes.paid_tier as string) || ' pays ' || {{ dollar_text('outcomes.amount') }},
            'no level reached'
        ),
        case when outcomes.needs_approval then {{ dollar_text('approved.amount') }} || ' approved' end
    ) as arithmetic,
    case
        when outcomes.payment_id is null then 'no rows for ' || stakes.component_id || ' in levels'
        when outcomes.missing_input is not null then outcomes.missing_input
        when outcomes.needs_approval and approved.amount is null then 'no row in approved_amount'
    end as missing_input,
    outcomes.too_few as not_eligible,
    case when outcomes.has_placeholder then 'placeholder benchmarks' end as provisional
from {{ ref('stakes') }} as stakes
left join outcomes on stakes.scenario_id = outcomes.scenario_id and stakes.payment_id = outcomes.payment_id
left join {{ ref('stg_approved_amount') }} as approved on {{ same_entity('stakes', 'approved', ['component_id']) }}
where stakes.rule_id = 'levels'
