-- One component on whose rank a bonus or an improvement payment rests, with the terms for that period.
with terms as (
    select
        components.payment_id,
        components.program_id,
        components.period_id,
        components.entity_id,
        terms.ranked_component_id,
        terms.threshold,
        terms.payout,
        terms.min_overall_rank,
        row_number() over (
            partition by components.payment_id, terms.ranked_component_id order by terms.period_id is null
        ) as precedence
    from {{ ref('entity_components') }} as components
    inner join {{ ref('stg_rank_terms') }} as terms
        on components.program_id = terms.program_id
        and components.component_id = terms.component_id
        and components.period_id = coalesce(terms.period_id, components.period_id)
)

select
    terms.payment_id,
    terms.program_id,
    terms.period_id,
    terms.entity_id,
    terms.ranked_component_id,
    cast(terms.threshold as decimal(9, 6)) as threshold,
    cast(terms.payout as decimal(12, 6)) as payout,
    terms.min_overall_rank,
    ranks.ranked_measures,
    ranks.percentile_sum,
    ranks.average_percentile,
    ranks.has_unsettled_peers
from terms
left join {{ ref('component_ranks') }} as ranks
    on {{ same_entity('terms', 'ranks') }}
    and terms.ranked_component_id = ranks.component_id
where terms.precedence = 1
