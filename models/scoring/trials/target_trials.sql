-- One trial's dollars in a component that pays for targets met.
with tried as (
    select
        trials.result_id,
        trials.closed,
        trials.payment_id,
        actual.mechanism,
        actual.potential,
        actual.measure_count,
        actual.qualifying_count,
        actual.met_count - case when scores.is_met then 1 else 0 end as others_met,
        case when scores.qualifies and {{ meets('trials', 'scores.target', 'trials.direction') }} then 1 else 0 end
            as met
    from {{ ref('trials') }} as trials
    inner join {{ ref('target_scores') }} as scores on {{ same_entity('trials', 'scores', ['measure_id']) }}
    inner join {{ ref('targets_met') }} as actual on trials.payment_id = actual.payment_id
)

select
    result_id,
    closed,
    payment_id,
    'target' as step,
    met as progress,
    met = 1 as is_highest,
    {{ target_dollars('others_met + met') }} as earned,
    case when mechanism = 'all_targets' and qualifying_count = measure_count then potential end as joint_earned
from tried
