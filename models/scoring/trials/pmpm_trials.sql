-- One trial's dollars in one payment by tier, band or improvement that it bears on.
with averages as (
    select
        trials.*,
        {{ average_rank('ranks.percentile_sum + coalesce(trials.percentile_gain, 0)', 'ranks.ranked_measures') }}
            as average_percentile
    from {{ ref('trials') }} as trials
    inner join {{ ref('component_ranks') }} as ranks on {{ same_entity('trials', 'ranks', ['component_id']) }}
),

bases as (
    select
        averages.*,
        case when tiers.payment_id is null then 'band' else 'tier' end as step,
        case
            when tiers.payment_id is null then bands.pmpm - coalesce(scores.pmpm, 0) + averages.band_pmpm
            else coalesce(steps.step_result, 0)
        end as pmpm,
        coalesce(steps.step_result >= tiers.top_pmpm, averages.band_pmpm >= scores.top_pmpm, false) as is_highest,
        coalesce(tiers.lowest_pmpm, bands.lowest_pmpm) as lowest_pmpm
    from averages
    left join {{ ref('tier_pmpms') }} as tiers on averages.payment_id = tiers.payment_id
    left join {{ ref('band_pmpms') }} as bands on averages.payment_id = bands.payment_id
    left join {{ ref('peer_scores') }} as scores on {{ same_entity('averages', 'scores', ['measure_id']) }}
    left join {{ ref('scale_steps') }} as steps
        on {{ on_step('steps', 'tiers.program_id', 'tiers.component_id', 'averages.average_percentile') }}
    where coalesce(tiers.payment_id, bands.payment_id) is not null
),

improvements as (
    select
        bases.result_id,
        bases.closed,
        gains.payment_id,
        bases.pmpm > 0 as is_replaced,
        case
            when bases.pmpm = 0 and bases.average_percentile - gains.previous_percentile >= gains.threshold
                then {{ to_cents('gains.payout * bases.lowest_pmpm') }}
            else 0
        end as part
    from bases
    inner join {{ ref('rank_gains') }} as gains
        on {{ same_entity('bases', 'gains') }} and bases.component_id = gains.ranked_component_id
),

rates as (
    select
        result_id,
        closed,
        payment_id,
        step,
        is_highest,
        cast(pmpm as decimal(18, 6)) as pmpm
    from bases
    union all
    select
        improvements.result_id,
        improvements.closed,
        improvements.payment_id,
        'improvement' as step,
        improvements.part > 0 or improvements.is_replaced as is_highest,
        cast(
            actual.pmpm + improvements.part
            - first_value(improvements.part)
                over (partition by improvements.result_id, improvements.payment_id order by improvements.closed)
            as decimal(18, 6)
        ) as pmpm
    from improvements
    inner join {{ ref('improvement_pmpms') }} as actual on improvements.payment_id = actual.payment_id
),

panels as (
    select
        components.payment_id,
        months.factor,
        cast(sum(months.member_months) as decimal(12, 0)) as member_months
    from {{ ref('entity_components') }} as components
    inner join {{ ref('panel_months') }} as months on {{ same_entity('components', 'months') }}
    group by components.payment_id, months.factor
)

select
    rates.result_id,
    rates.closed,
    rates.payment_id,
    rates.step,
    rates.pmpm as progress,
    rates.is_highest,
    coalesce(sum({{ to_cents('rates.pmpm * panels.factor') }} * panels.member_months), 0) as earned,
    cast(null as decimal(24, 10)) as joint_earned
from rates
left join panels on rates.payment_id = panels.payment_id
group by rates.result_id, rates.closed, rates.payment_id, rates.step, rates.pmpm, rates.is_highest
