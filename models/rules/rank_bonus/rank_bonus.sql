-- One payment of a PMPM for each percentile point by which other components' average ranks pass a threshold.
with parts as (
    select
        stakes.scenario_id,
        stakes.payment_id,
        cast(stakes.member_months as decimal(12, 0)) as member_months,
        terms.ranked_component_id,
        terms.min_overall_rank,
        ranks.ranked_measures,
        ranks.percentile_sum,
        ranks.average_percentile,
        ranks.has_unsettled_peers,
        -- Each rank and their average are cut off at ten places. Adding back the most that this can lose keeps a bonus
        -- of an exact half cent from rounding down.
        cast(case
            when ranks.average_percentile > terms.threshold
                then terms.payout * cast(
                        {{ share_of('ranks.percentile_sum', 1, 'ranks.ranked_measures') }}
                        + 0.0000000002
                        - terms.threshold
                        as decimal(19, 10)
                    )
            else 0
        end as decimal(24, 16)) as pmpm,
        terms.payout * (100 - terms.threshold) as most_pmpm
    from {{ ref('stakes') }} as stakes
    inner join {{ ref('ranked_components') }} as terms on stakes.payment_id = terms.payment_id
    left join {{ ref('ranks') }} as ranks
        on {{ same_entity('stakes', 'ranks', ['scenario_id']) }} and terms.ranked_component_id = ranks.component_id
    where stakes.rule_id = 'rank_bonus'
),

totals as (
    select
        scenario_id,
        payment_id,
        member_months,
        cast(sum(pmpm) as decimal(24, 16)) as ranked_pmpm,
        cast(sum(most_pmpm) as decimal(18, 9)) as most_pmpm,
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
            as missing_input
    from parts
    group by scenario_id, payment_id, member_months
),

-- Falling short is a result that can move, like a missed target, so it earns nothing and keeps its status.
gated as (
    select
        *,
        case when min_overall_rank is null or overall_percentile >= min_overall_rank then ranked_pmpm else 0 end
            as bonus_pmpm
    from totals
)

select
    scenario_id,
    payment_id,
    overall_percentile,
    min_overall_rank,
    bonus_pmpm,
    most_pmpm * member_months as potential,
    bonus_pmpm * member_months as earned,
    bonus_pmpm as progress,
    false as is_highest,
    cast(member_months as string) || ' member months × ' || {{ dollar_text('bonus_pmpm') }} || '; ' || ranks_text
    || coalesce(
        '; overall rank of ' || {{ number_text('overall_percentile') }}
        || ' against a minimum of ' || {{ number_text('min_overall_rank') }}, ''
    ) as arithmetic,
    missing_input,
    case
        when ranked_measures = 0 or (min_overall_rank is not null and overall_percentile is null)
            then 'no rank in the measures that decide the bonus'
    end as not_eligible,
    case when has_unsettled_peers then 'results of peers are provisional or missing' end as provisional
from gated
