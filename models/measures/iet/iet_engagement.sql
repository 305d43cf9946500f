-- One episode that was engaged, with the event that completed it.
with treatment_days as (
    select
        treatments.window_id,
        treatments.episode_id,
        treatments.start_date,
        max(treatments.claim_id) as claim_id,
        bool_or(treatments.engages_alone) as engages_alone,
        -- Visits on one day count once per provider; a day's doses count once.
        greatest(count(distinct treatments.provider_id), max(case when treatments.kind = 'visit' then 1 else 0 end))
        + max(case when treatments.kind = 'stay' then 1 else 0 end)
        + max(case when treatments.kind = 'medication' then 1 else 0 end) as event_count
    from {{ ref('iet_initiation') }} as initiations
    inner join {{ ref('iet_windows') }} as windows on initiations.window_id = windows.window_id
    inner join {{ ref('iet_treatments') }} as treatments
        on initiations.window_id = treatments.window_id
        and initiations.episode_id = treatments.episode_id
        and treatments.start_date between initiations.end_date + 1 and initiations.end_date + windows.engagement_days
    group by treatments.window_id, treatments.episode_id, treatments.start_date
),

running as (
    select
        *,
        sum(event_count) over (partition by window_id, episode_id order by start_date) as events_so_far
    from treatment_days
)

select
    window_id,
    episode_id,
    min(start_date) as engaged_date,
    {{ earliest('claim_id', 'start_date') }} as claim_id
from running
where events_so_far >= 2 or engages_alone
group by window_id, episode_id
