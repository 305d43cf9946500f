-- One component that pays a PMPM for each percentile point by which other components' average ranks pass a threshold.
with parts as (
    select
        *,
        {{ bonus_pmpm('payout', 'percentile_sum', 'ranked_measures', 'threshold') }} as pmpm,
        payout * (100 - threshold) as top_pmpm
    from {{ ref('ranked_components') }}
),

totals as (
    select
        payment_id,
        cast(sum(pmpm) as decimal(24, 16)) as ranked_pmpm,
        cast(sum(top_pmpm) as decimal(18, 9)) as top_pmpm,
        max(min_overall_rank) as min_overall_rank,
        -- Over measures, so a component counts by how many it has.
        {{ average_rank(
            'sum(case when min_overall_rank is not null then percentile_sum end)',
            'sum(case when min_overall_rank is not null then ranked_measures end)'
        ) }} as overall_percentile,
        sum(ranked_measures) as ranked_measures,
        bool_or(has_unsettled_peers) as has_unsettled_peers,
        {{ list_text(
            "ranked_component_id || coalesce(' ranks ' || " ~ number_text('average_percentile') ~ ", ' has no rank')"
            ~ " || ' for ' || " ~ dollar_text('pmpm'), ', '
        ) }} as ranks_text,
        {{ list_text("case when ranked_measures is null then 'no measure belongs to ' || ranked_component_id end") }}
            as no_measure
    from parts
    group by payment_id
),

-- Falling short is a result that can move, like a missed target, so it earns nothing and keeps its status.
gated as (
    select
        *,
        case when min_overall_rank is null or overall_percentile >= min_overall_rank then ranked_pmpm else 0 end as pmpm
    from totals
)

select
    components.payment_id,
    totals.overall_percentile,
    totals.min_overall_rank,
    totals.pmpm,
    totals.top_pmpm * cast(funding.member_months as decimal(12, 0)) as potential,
    totals.pmpm * cast(funding.member_months as decimal(12, 0)) as earned,
    cast(funding.member_months as string) || ' member months × ' || {{ dollar_text('totals.pmpm') }} || '; '
    || totals.ranks_text || coalesce(
        '; overall rank of ' || {{ number_text('totals.overall_percentile') }}
        || ' against a minimum of ' || {{ number_text('totals.min_overall_rank') }}, ''
    ) as arithmetic,
    case when totals.payment_id is null then 'no rows in rank_terms' else totals.no_measure end as missing_input,
    case
        when totals.ranked_measures = 0 or (totals.min_overall_rank is not null and totals.overall_percentile is null)
            then 'no rank in the measures that decide the bonus'
    end as not_eligible,
    case when totals.has_unsettled_peers then 'results of peers are provisional or missing' end as provisional
from {{ ref('entity_components') }} as components
inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
left join gated as totals on components.payment_id = totals.payment_id
where components.mechanism = 'rank_bonus'
