-- One entity's result in a measure that is compared with peers, and its percentile rank if it is one of them.
-- A peer passes the panel gate and has a large enough denominator.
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
    where rates.scoring_method in ('rank', 'band')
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
        bool_or(is_unsettled and is_eligible) over (partition by program_id, period_id, measure_id) as is_rank_unsettled
    from results
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    component_id,
    scoring_method,
    is_paid,
    lower_is_better,
    rate_decimals,
    numerator,
    denominator,
    coalesce(rounded_rate, case when is_known then {{ rounded_ratio('numerator', 'denominator', 6) }} end)
        as scored_value,
    is_known,
    qualifies,
    is_eligible,
    is_panel_known,
    is_unsettled,
    merit,
    -- A firm result of its own can still be ranked against results that may move.
    is_rank_unsettled and not is_unsettled as has_unsettled_peers,
    case when is_ranked then other_peers end as other_peers,
    case when is_ranked then peers_worse end as peers_worse,
    case when is_ranked then peers_tied end as peers_tied,
    case
        when is_ranked then coalesce({{ share_of(100, '2 * peers_worse + peers_tied', '2 * other_peers') }}, 50)
    end as percentile
from placed
