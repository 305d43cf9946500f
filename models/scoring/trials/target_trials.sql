-- One trial's dollars in a component that pays for targets met.
with scores as (
    select
        *,
        count(*) over component as measure_count,
        count(case when qualifies then 1 end) over component as qualifying_count,
        (count(case when is_met then 1 end) over component) - case when is_met then 1 else 0 end as others_met
    from {{ ref('target_scores') }}
    window component as (partition by program_id, period_id, entity_id, component_id)
),

tried as (
    select
        trials.result_id,
        trials.closed,
        trials.payment_id,
        components.mechanism,
        funding.potential,
        scores.measure_count,
        scores.qualifying_count,
        scores.others_met,
        case when scores.qualifies and {{ meets('trials', 'scores.target') }} then 1 else 0 end as met
    from {{ ref('trials') }} as trials
    inner join scores on {{ same_entity('trials', 'scores', ['measure_id']) }}
    inner join {{ ref('entity_components') }} as components on trials.payment_id = components.payment_id
    inner join {{ ref('component_funding') }} as funding on trials.payment_id = funding.payment_id
    where components.mechanism in ('all_targets', 'per_measure')
)

select
    result_id,
    closed,
    payment_id,
    'target' as step,
    met as progress,
    met = 1 as is_highest,
    case
        when mechanism = 'per_measure'
            then coalesce({{ share_of('potential', 'others_met + met', 'qualifying_count') }}, 0)
        when others_met + met = measure_count then potential
        else 0
    end as earned,
    case when mechanism = 'all_targets' and qualifying_count = measure_count then potential end as joint_earned
from tried
