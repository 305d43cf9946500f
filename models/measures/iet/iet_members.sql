-- One episode in one IET rate.
with episodes as (
    select
        episodes.*,
        exclusions.exclusion_reason,
        initiations.claim_id as initiation_claim_id,
        initiations.start_date as initiation_date,
        episodes.index_date + windows.initiation_days as initiation_due_date,
        engagements.claim_id as engagement_claim_id,
        engagements.engaged_date as engagement_date,
        -- Until treatment starts, the deadline that matters is initiation's.
        coalesce(
            initiations.end_date + windows.engagement_days, episodes.index_date + windows.initiation_days
        ) as engagement_due_date
    from {{ ref('iet_denominator') }} as episodes
    inner join {{ ref('iet_windows') }} as windows on episodes.window_id = windows.window_id
    left join {{ ref('iet_exclusions') }} as exclusions
        on episodes.window_id = exclusions.window_id and episodes.episode_id = exclusions.episode_id
    left join {{ ref('iet_initiation') }} as initiations
        on episodes.window_id = initiations.window_id and episodes.episode_id = initiations.episode_id
    left join {{ ref('iet_engagement') }} as engagements
        on episodes.window_id = engagements.window_id and episodes.episode_id = engagements.episode_id
)

{% for rate in ['initiation', 'engagement'] %}
    select
        window_id,
        'iet_{{ rate }}' as measure_id,
        person_id,
        index_date,
        claim_id as index_claim_id,
        cohort as stratum,
        exclusion_reason,
        {{ rate }}_date is not null as is_met,
        {{ rate }}_claim_id as evidence_claim_id,
        {{ rate }}_date as evidence_date,
        {{ rate }}_due_date as due_date
    from episodes
    {{ 'union all' if not loop.last }}
{% endfor %}
