-- One trial's dollars in one bonus that rests on the rank of its component.
with moved as (
    select
        trials.result_id,
        trials.closed,
        parts.payment_id,
        parts.payout,
        parts.threshold,
        parts.min_overall_rank,
        parts.ranked_measures,
        parts.percentile_sum + case
            when parts.ranked_component_id = trials.component_id then coalesce(trials.percentile_gain, 0) else 0
        end as percentile_sum
    from {{ ref('trials') }} as trials
    inner join {{ ref('ranked_components') }} as own
        on {{ same_entity('trials', 'own') }} and trials.component_id = own.ranked_component_id
    inner join {{ ref('ranked_components') }} as parts on own.payment_id = parts.payment_id
),

totals as (
    select
        result_id,
        closed,
        payment_id,
        cast(sum({{ bonus_pmpm('payout', 'percentile_sum', 'ranked_measures', 'threshold') }}) as decimal(24, 16))
            as pmpm,
        max(min_overall_rank) is null or {{ average_rank(
            'sum(case when min_overall_rank is not null then percentile_sum end)',
            'sum(case when min_overall_rank is not null then ranked_measures end)'
        ) }} >= max(min_overall_rank) as passes
    from moved
    group by result_id, closed, payment_id
)

select
    totals.result_id,
    totals.closed,
    totals.payment_id,
    'bonus' as step,
    case when totals.passes then totals.pmpm else 0 end as progress,
    false as is_highest,
    case when totals.passes then totals.pmpm else 0 end * cast(funding.member_months as decimal(12, 0)) as earned,
    cast(null as decimal(24, 10)) as joint_earned
from totals
inner join {{ ref('rank_bonus') }} as bonuses on totals.payment_id = bonuses.payment_id
inner join {{ ref('component_funding') }} as funding on totals.payment_id = funding.payment_id
