-- One improvement payment's PMPM: a share of the lowest PMPM of a component that earned none, but rose enough in rank.
with bases as (
    {% for model in ['tier_pmpms', 'band_pmpms'] %}
        select
            program_id,
            period_id,
            entity_id,
            component_id,
            pmpm,
            lowest_pmpm,
            missing_input,
            provisional
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

parts as (
    select
        gains.payment_id,
        bases.pmpm = 0 and gains.was_eligible as rests_on_previous,
        {{ to_cents('gains.payout * bases.lowest_pmpm') }} as offered_pmpm,
        bases.pmpm = 0 and gains.gain >= gains.threshold as is_earned,
        gains.ranked_component_id || ' rank went from ' || {{ number_text('gains.previous_percentile') }} || ' to '
        || {{ number_text('gains.average_percentile') }} || ', against a gain of '
        || {{ number_text('gains.threshold') }} as basis,
        case
            when bases.component_id is null then gains.ranked_component_id || ' is not paid by tiers or bands'
            when bases.missing_input is not null then bases.missing_input
            when bases.pmpm = 0 and gains.is_previous_missing then 'no results for ' || gains.previous_period_id
        end as missing_input,
        case
            when bases.pmpm > 0 then gains.ranked_component_id || ' earns its own incentive'
            when gains.average_percentile is null then 'no rank in ' || gains.ranked_component_id
            when gains.previous_percentile is null then 'no rank in the period before'
        end as not_eligible,
        case
            when gains.has_unsettled_peers then 'results of peers are provisional or missing' else bases.provisional
        end as provisional
    from {{ ref('rank_gains') }} as gains
    left join bases
        on {{ same_entity('gains', 'bases') }}
        and gains.ranked_component_id = bases.component_id
)

select
    components.payment_id,
    bool_or(parts.rests_on_previous) as rests_on_previous,
    sum(parts.offered_pmpm) as offered_pmpm,
    coalesce(sum(case when parts.is_earned then parts.offered_pmpm end), 0) as pmpm,
    -- It stands in for the other component's dollars, so until it is earned it adds nothing to what is at stake.
    coalesce(sum(case when parts.is_earned then parts.offered_pmpm end), 0) as top_pmpm,
    {{ list_text('parts.basis') }} as basis,
    case when count(parts.payment_id) = 0 then 'no rows in rank_terms' else {{ list_text('parts.missing_input') }} end
        as missing_input,
    case when bool_and(parts.not_eligible is not null) then {{ list_text('parts.not_eligible') }} end as not_eligible,
    {{ list_text('parts.provisional') }} as provisional
from {{ ref('entity_components') }} as components
left join parts on components.payment_id = parts.payment_id
where components.mechanism = 'rank_improvement'
group by components.payment_id
