-- One number of closed gaps at which a result may pass a peer or cross the edge of a band.
-- As in `trial_counts`, floating point only says where to look.
with results as (
    select
        results.*,
        -- Where there are few gaps and many peers, every count is the shorter list.
        -- Rounded rates cross where no peer stands.
        results.searched_gaps <= 3 * ranks.other_peers
        or (results.scoring_method = 'rank' and results.rate_decimals is not null) as tries_every_count,
        ranks.other_peers
    from {{ ref('movable_results') }} as results
    inner join {{ ref('peer_ranks') }} as ranks on {{ same_entity('results', 'ranks', ['measure_id']) }}
    where results.qualifies and results.searched_gaps > 0
        and not results.is_waived
),

peer_crossings as (
    select
        results.result_id,
        results.searched_gaps,
        results.direction
        * (cast(peers.numerator as double) / peers.denominator * results.denominator - results.numerator) as crossing
    from results
    inner join {{ ref('peer_ranks') }} as peers
        on results.program_id = peers.program_id
        and results.period_id = peers.period_id
        and results.measure_id = peers.measure_id
    where not results.tries_every_count and peers.percentile is not null
),

-- Each gap moves the rate, and a pooled network rate after it. Rounding blurs the crossing by a unit on either side.
band_approaches as (
    select
        results.result_id,
        results.searched_gaps,
        results.direction * (
            cast(bands.network_share as double) * cast(bands.network_numerator as double) / bands.network_denominator
            - cast(results.numerator as double) / results.denominator
        ) as distance,
        cast(1 as double) / results.denominator - case
            when bands.is_pooled then cast(bands.network_share as double) / bands.network_denominator else 0
        end as pace,
        power(10, -bands.places) as unit
    from results
    inner join {{ ref('band_edges') }} as bands on {{ same_entity('results', 'bands', ['measure_id']) }}
    where bands.qualifies and bands.network_denominator > 0
),

-- An edge above the pooled rate can keep pace with a large entity's rate, or outrun it, and rounding can still part
-- the two. It cannot where they are one and the same.
band_crossings as (
    select
        result_id,
        searched_gaps,
        unit,
        sign(pace) * distance as distance,
        greatest(abs(pace), 1e-15) as pace
    from band_approaches
    where pace <> 0 or distance <> 0
),

stretches as (
    select
        result_id,
        1 as first_count,
        searched_gaps as last_count
    from results
    where tries_every_count

    union all

    select
        result_id,
        greatest(round(crossing) - 1, 1) as first_count,
        least(round(crossing) + 1, searched_gaps) as last_count
    from peer_crossings

    union all

    select
        result_id,
        greatest(round((distance - unit) / pace) - 1, 1) as first_count,
        least(round((distance + unit) / pace) + 1, searched_gaps) as last_count
    from band_crossings
)

select
    result_id,
    {{ each_integer('cast(first_count as bigint)', 'cast(last_count as bigint)') }} as closed
from stretches
where first_count <= last_count
