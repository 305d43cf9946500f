-- One episode that was initiated, with the event that did it. Engagement counts from that event's end.
with candidates as (
    -- A stay or a monthly opioid bundle initiates its own episode.
    select
        window_id,
        episode_id,
        claim_id,
        index_date as start_date,
        index_date as end_date,
        is_initiating_stay as is_stay,
        1 as precedence
    from {{ ref('iet_denominator') }}
    where is_initiating_stay or is_monthly_bundle

    union all

    select
        treatments.window_id,
        treatments.episode_id,
        treatments.claim_id,
        treatments.start_date,
        treatments.end_date,
        treatments.kind = 'stay' as is_stay,
        case when treatments.kind = 'stay' then 3 else 2 end as precedence
    from {{ ref('iet_treatments') }} as treatments
    inner join {{ ref('iet_denominator') }} as episodes
        on treatments.window_id = episodes.window_id and treatments.episode_id = episodes.episode_id
    inner join {{ ref('iet_windows') }} as windows on episodes.window_id = windows.window_id
    where treatments.start_date <= episodes.index_date + windows.initiation_days
),

ranked as (
    select
        *,
        row_number() over (partition by window_id, episode_id order by start_date, precedence, claim_id) as event_number
    from candidates
)

select
    window_id,
    episode_id,
    claim_id,
    start_date,
    end_date,
    is_stay
from ranked
where event_number = 1
