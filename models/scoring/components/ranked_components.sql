-- One component on whose rank a bonus or an improvement payment rests, with the terms for that period.
with terms as (
    select
        components.payment_id,
        components.program_id,
        components.period_id,
        components.entity_id,
        components.rule_id,
        terms.ranked_component_id,
        cast(terms.threshold as decimal(9, 6)) as threshold,
        cast(terms.payout as decimal(12, 6)) as payout,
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
    payment_id,
    program_id,
    period_id,
    entity_id,
    rule_id,
    ranked_component_id,
    threshold,
    payout,
    min_overall_rank
from terms
where precedence = 1
