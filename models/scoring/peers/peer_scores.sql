-- One entity's score in a measure that is ranked or banded. A band's target is its first edge.
with reached as (
    select
        program_id,
        period_id,
        entity_id,
        measure_id,
        max(network_rate) as network_rate,
        bool_or(has_unsettled_network) as has_unsettled_network,
        max(case when band_number = 1 then edge end) as first_edge,
        coalesce(max(case when is_reached then band_number end), 0) as band_number,
        coalesce(max(case when is_reached then pmpm end), 0) as pmpm,
        max(pmpm) as top_pmpm,
        min(nullif(pmpm, 0)) as lowest_pmpm
    from {{ ref('band_edges') }}
    group by program_id, period_id, entity_id, measure_id
),

unreached as (
    select
        *,
        row_number() over (partition by program_id, period_id, entity_id, measure_id order by band_number) as steps_away
    from {{ ref('band_edges') }}
    where not is_reached
),

next_bands as (
    select * from unreached
    where steps_away = 1
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    ranks.component_id,
    ranks.numerator,
    ranks.denominator,
    ranks.scored_value,
    ranks.qualifies,
    ranks.percentile,
    reached.network_rate as baseline,
    reached.first_edge as target,
    case when ranks.is_known then reached.band_number > 0 end as is_met,
    reached.has_unsettled_network,
    reached.band_number,
    reached.pmpm,
    reached.top_pmpm,
    reached.lowest_pmpm,
    next_bands.edge as next_edge,
    next_bands.pmpm as next_pmpm
from {{ ref('peer_ranks') }} as ranks
left join reached using (program_id, period_id, entity_id, measure_id)
left join next_bands using (program_id, period_id, entity_id, measure_id)
where ranks.scoring_method in ('rank', 'band')
