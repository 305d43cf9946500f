-- One band of one entity's measure: the rate that it must strictly beat, and the PMPM for doing so.
-- The network pools every entity, large or small, unless a row of `targets` pins its rate.
with pooled as (
    select
        *,
        sum(case when is_known then numerator end) over network as pooled_numerator,
        sum(case when is_known then denominator end) over network as pooled_denominator,
        bool_or(is_unsettled) over network as is_pool_unsettled
    from {{ ref('peer_ranks') }}
    where scoring_method = 'band'
    window network as (partition by program_id, period_id, measure_id)
),

pinned as (
    select
        pooled.*,
        targets.stated_rate as pinned_rate
    from pooled
    inner join {{ ref('entity_targets') }} as targets on {{ same_entity('pooled', 'targets', ['measure_id']) }}
),

networks as (
    select
        *,
        coalesce(cast(pinned_rate * 1000000 as bigint), pooled_numerator) as network_numerator,
        case when pinned_rate is null then pooled_denominator else 1000000 end as network_denominator,
        coalesce(rate_decimals, 6) as places
    from pinned
),

unrounded as (
    select
        networks.*,
        bands.network_share,
        bands.pmpm,
        {{ share_of('bands.network_share', 'networks.network_numerator', 'networks.network_denominator') }}
            as unrounded_edge
    from networks
    inner join {{ ref('stg_bands') }} as bands
        on networks.program_id = bands.program_id and networks.measure_id = bands.measure_id
),

edges as (
    select
        *,
        {{ rounded('unrounded_edge', 'places') }} as edge
    from unrounded
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    row_number() over (
        partition by program_id, period_id, entity_id, measure_id
        order by case when lower_is_better then -network_share else network_share end
    ) as band_number,
    {{ rounded_ratio('network_numerator', 'network_denominator', 'places') }} as network_rate,
    pinned_rate is null and is_pool_unsettled and not is_unsettled as has_unsettled_network,
    pinned_rate is null as is_pooled,
    network_numerator,
    network_denominator,
    places,
    qualifies,
    network_share,
    edge,
    pmpm,
    qualifies and case when lower_is_better then scored_value < edge else scored_value > edge end as is_reached
from edges
