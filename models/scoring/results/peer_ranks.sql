-- One entity's result in a measure that is compared with peers, and its percentile rank if it is one of them.
-- A peer passes the panel gate and has a large enough denominator. The network pools every entity, large or small.
with gates as (
    select
        program_id,
        period_id,
        entity_id,
        bool_and(coalesce(share, 0) = 1) as is_eligible,
        bool_and(share is not null) as is_panel_known
    from {{ ref('panel_qualifier') }}
    where weight is null
    group by program_id, period_id, entity_id
),

caveats as (
    select distinct
        program_id,
        period_id,
        measure_id
    from {{ ref('measure_caveats') }}
),

results as (
    select
        rates.*,
        coalesce(gates.is_eligible, true) as is_eligible,
        coalesce(gates.is_panel_known, true) as is_panel_known,
        coalesce(gates.is_eligible, true) and coalesce(rates.qualifies, false) as is_ranked,
        rates.source = 'computed' and (caveats.measure_id is not null or not rates.is_known) as is_unsettled,
        {{ direction('rates.lower_is_better') }} * {{ merit('rates') }} as merit
    from {{ ref('scored_rates') }} as rates
    left join gates on {{ same_entity('rates', 'gates') }}
    left join caveats
        on rates.program_id = caveats.program_id
        and rates.period_id = caveats.period_id
        and rates.measure_id = caveats.measure_id
    left join {{ ref('stg_components') }} as components
        on rates.program_id = components.program_id and rates.component_id = components.component_id
    left join {{ declared_rules() }} as rules on components.mechanism = rules.rule_id
    where rates.scoring_method in ('rank', 'band')
        or rules.reads_peers
        or exists (
            select 1 from {{ ref('stg_rank_terms') }} as terms
            where terms.program_id = rates.program_id and terms.ranked_component_id = rates.component_id
        )
),

placed as (
    select
        *,
        count(*) over (partition by program_id, period_id, measure_id, is_ranked) - 1 as other_peers,
        rank() over (partition by program_id, period_id, measure_id, is_ranked order by merit) - 1 as peers_worse,
        count(*) over (partition by program_id, period_id, measure_id, is_ranked, merit) - 1 as peers_tied,
        bool_or(is_unsettled and is_eligible) over network as is_rank_unsettled,
        bool_or(is_unsettled) over network as is_network_unsettled,
        sum(case when is_known then numerator end) over network as network_numerator,
        sum(case when is_known then denominator end) over network as network_denominator
    from results
    window network as (partition by program_id, period_id, measure_id)
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    component_id,
    numerator,
    denominator,
    is_known,
    is_eligible,
    is_panel_known,
    merit,
    -- A firm result of its own can still be compared with results that may move.
    is_rank_unsettled and not is_unsettled as has_unsettled_peers,
    is_network_unsettled and not is_unsettled as has_unsettled_network,
    cast(network_numerator as bigint) as network_numerator,
    cast(network_denominator as bigint) as network_denominator,
    case when is_ranked then other_peers end as other_peers,
    case when is_ranked then {{ percentile_rank('2 * peers_worse + peers_tied', 'other_peers') }} end as percentile
from placed
