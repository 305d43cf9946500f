-- One episode that leaves the denominator of both rates.
with late_stays as (
    -- Too little of the period is left for engagement. The rule removes the member, not only the episode.
    select distinct
        eligibility.window_id,
        eligibility.person_id
    from {{ ref('iet_eligibility') }} as eligibility
    inner join {{ ref('iet_windows') }} as windows on eligibility.window_id = windows.window_id
    inner join {{ ref('iet_initiation') }} as initiations
        on eligibility.window_id = initiations.window_id and eligibility.episode_id = initiations.episode_id
    where eligibility.exclusion_reason is null
        and initiations.is_stay
        and initiations.end_date > windows.period_end - windows.stay_cutoff_days
)

select
    eligibility.window_id,
    eligibility.episode_id,
    coalesce(eligibility.exclusion_reason, 'initiating_stay_ends_after_cutoff') as exclusion_reason
from {{ ref('iet_eligibility') }} as eligibility
left join late_stays on eligibility.window_id = late_stays.window_id and eligibility.person_id = late_stays.person_id
where eligibility.exclusion_reason is not null or late_stays.person_id is not null
