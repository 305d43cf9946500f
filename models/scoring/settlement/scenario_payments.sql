-- One payment in one scenario: its rule's dollars, scaled by the qualifiers and rounded once, half up, to the cent.
with worked as (
    select
        stakes.scenario_id,
        stakes.payment_id,
        stakes.rule_id,
        coalesce(panels.potential, rules.potential, stakes.potential) as potential,
        coalesce(panels.earned, rules.earned) as earned,
        rules.joint_earned,
        rules.progress,
        rules.is_highest,
        case
            when panels.payment_id is not null then concat_ws('; ', panels.arithmetic, rules.arithmetic)
            when rules.not_eligible is not null then rules.arithmetic
            else coalesce(rules.arithmetic, stakes.funding_text)
        end as arithmetic,
        nullif(concat_ws('; ', rules.missing_input, panels.missing_input), '') as missing_input,
        rules.not_eligible,
        nullif(concat_ws('; ', rules.provisional, panels.provisional), '') as provisional
    from {{ ref('stakes') }} as stakes
    left join {{ ref('rule_payments') }} as rules
        on stakes.scenario_id = rules.scenario_id and stakes.payment_id = rules.payment_id
    left join {{ ref('panel_payments') }} as panels
        on stakes.scenario_id = panels.scenario_id and stakes.payment_id = panels.payment_id
)

select
    worked.*,
    shares.qualifier_share,
    shares.fails_gate,
    case
        when shares.fails_gate or worked.not_eligible is not null then 0
        else {{ after_qualifiers('worked.earned', 'shares') }}
    end as amount,
    case when shares.fails_gate then 0 else {{ after_qualifiers('worked.joint_earned', 'shares') }} end as joint_amount
from worked
inner join {{ ref('payment_shares') }} as shares on worked.payment_id = shares.payment_id
