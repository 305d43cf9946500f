-- One trial's change to one payment, after gates, qualifiers and rounding.
-- It is known only if the trial that closes nothing gives the very amount that was settled.
with tried as (
    {% for model in ['target_trials', 'level_trials', 'point_trials', 'pmpm_trials', 'bonus_trials'] %}
        select
            result_id,
            closed,
            payment_id,
            step,
            cast(progress as decimal(18, 9)) as progress,
            is_highest,
            cast(earned as decimal(24, 10)) as earned,
            cast(joint_earned as decimal(24, 10)) as joint_earned
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

settled as (
    select
        tried.*,
        payments.earned_amount,
        coalesce(shares.fails_gate, false) as fails_gate,
        case when shares.fails_gate then 0 else {{ after_qualifiers('tried.earned', 'shares') }} end
        - payments.earned_amount as earned_change,
        case when shares.fails_gate then 0 else {{ after_qualifiers('tried.joint_earned', 'shares') }} end
        - payments.earned_amount as joint_earned_change
    from tried
    inner join {{ ref('settled_payments') }} as payments on tried.payment_id = payments.payment_id
    inner join {{ ref('payment_shares') }} as shares on payments.payment_id = shares.payment_id
),

checked as (
    select
        *,
        first_value(earned_change) over by_count = 0 as ties_out,
        progress > first_value(progress) over by_count as is_step
    from settled
    window by_count as (partition by result_id, payment_id order by closed)
)

select
    result_id,
    closed,
    payment_id,
    step,
    is_step,
    is_highest,
    fails_gate,
    ties_out,
    case when ties_out then earned_change end as gain,
    case when ties_out then joint_earned_change end as joint_gain
from checked
