-- One result as it would be with some gaps closed: its rate, its rank among unchanged peers, and its band against a
-- network rate that it moves itself. Of the counts tried against peers, only those that change something are kept.
with counts as (
    select
        result_id,
        closed,
        true as is_listed
    from {{ ref('trial_counts') }}
    union all
    select
        result_id,
        closed,
        false as is_listed
    from {{ ref('peer_trial_counts') }}
),

distinct_counts as (
    select
        result_id,
        closed,
        bool_or(is_listed) as is_listed
    from counts
    group by result_id, closed
),

moved as (
    select
        counts.*,
        results.payment_id,
        results.program_id,
        results.period_id,
        results.entity_id,
        results.measure_id,
        results.component_id,
        results.direction,
        results.scoring_method,
        results.rate_decimals,
        results.numerator + results.direction * counts.closed as numerator,
        results.denominator,
        ranks.other_peers,
        ranks.percentile as actual_percentile
    from distinct_counts as counts
    inner join {{ ref('movable_results') }} as results on counts.result_id = results.result_id
    left join {{ ref('peer_ranks') }} as ranks on {{ same_entity('results', 'ranks', ['measure_id']) }}
),

-- Sorting trials in among the peers ranks them all at once.
field as (
    select
        moved.program_id,
        moved.period_id,
        moved.measure_id,
        moved.result_id,
        moved.closed,
        moved.direction * {{ merit('moved') }} as merit,
        0 as peers
    from moved
    where moved.other_peers is not null and moved.closed > 0
    union all
    select
        program_id,
        period_id,
        measure_id,
        null as result_id,
        null as closed,
        merit,
        1 as peers
    from {{ ref('peer_ranks') }}
    where percentile is not null
),

-- Two for each peer that is worse and one for each that ties. The entity's own actual result is no peer.
places as (
    select
        result_id,
        closed,
        2 * (sum(peers) over (partition by program_id, period_id, measure_id order by merit) - 1)
        - sum(peers) over (partition by program_id, period_id, measure_id, merit) as half_places
    from field
),

edges as (
    select
        moved.result_id,
        moved.closed,
        moved.direction,
        bands.pmpm,
        bands.places,
        {{ rounded_ratio('moved.numerator', 'moved.denominator', 'bands.places') }} as scored_value,
        {{ share_of(
            'bands.network_share',
            'bands.network_numerator + case when bands.is_pooled then moved.direction * moved.closed else 0 end',
            'bands.network_denominator'
        ) }} as unrounded_edge
    from moved
    inner join {{ ref('band_edges') }} as bands on {{ same_entity('moved', 'bands', ['measure_id']) }}
    where bands.qualifies
),

banded as (
    select
        result_id,
        closed,
        max(pmpm) as band_pmpm
    from edges
    where direction * (scored_value - {{ rounded('unrounded_edge', 'places') }}) > 0
    group by result_id, closed
),

compared as (
    select
        moved.*,
        places.half_places,
        coalesce(banded.band_pmpm, 0) as band_pmpm,
        coalesce(places.half_places, -1) <> coalesce(lag(places.half_places) over by_count, -1)
        or coalesce(banded.band_pmpm, 0) <> coalesce(lag(banded.band_pmpm) over by_count, 0) as is_change
    from moved
    left join places on moved.result_id = places.result_id and moved.closed = places.closed
    left join banded on moved.result_id = banded.result_id and moved.closed = banded.closed
    window by_count as (partition by moved.result_id order by moved.closed)
)

select
    result_id,
    closed,
    payment_id,
    program_id,
    period_id,
    entity_id,
    measure_id,
    component_id,
    direction,
    numerator,
    denominator,
    {{ rounded_ratio('numerator', 'denominator', 'rate_decimals') }} as rounded_rate,
    coalesce({{ share_of(100, 'half_places', '2 * other_peers') }}, actual_percentile) - actual_percentile
        as percentile_gain,
    band_pmpm
from compared
where is_listed or is_change
