-- One diagnosed member in a condition's rate of ER visits or of admissions, or one of their events in its numerator.
with kinds as (
    select 'ed_visits' as kind
    union all
    select 'admissions' as kind
),

denominator as (
    select
        windows.window_id,
        windows.period_key,
        windows.period_end,
        windows.event_start,
        windows.event_end,
        windows.counts_complications,
        members.condition_id || '_dm_' || kinds.kind as measure_id,
        kinds.kind,
        members.person_id,
        members.condition_id,
        members.severity,
        members.claim_id,
        case
            when members.exclusion_reason is not null then members.exclusion_reason
            when members.severity <> 'severe' then 'not_severe'
            when not {{ is_active('members.person_id', 'windows.active_in_baseline') }} then 'not_active'
            when windows.excludes_baseline_participants and members.was_in_disease_management
                then 'participant_in_baseline'
        end as exclusion_reason
    from {{ ref('windows') }} as windows
    inner join {{ ref('condition_members') }} as members on windows.baseline_key = members.baseline_key
    cross join kinds
    where windows.family_id = 'dm_utilization'
)

select
    window_id,
    measure_id,
    person_id,
    period_end as index_date,
    claim_id as index_claim_id,
    severity as stratum,
    exclusion_reason,
    false as is_met,
    cast(null as string) as evidence_claim_id,
    cast(null as date) as evidence_date,
    event_end as due_date
from denominator

union all

select
    denominator.window_id,
    denominator.measure_id,
    denominator.person_id,
    events.event_date as index_date,
    events.claim_id as index_claim_id,
    'event' as stratum,
    denominator.exclusion_reason,
    true as is_met,
    events.claim_id as evidence_claim_id,
    events.event_date as evidence_date,
    denominator.event_end as due_date
from denominator
inner join {{ ref('condition_events') }} as events
    on denominator.period_key = events.period_key
    and denominator.person_id = events.person_id
    and denominator.condition_id = events.condition_id
    and denominator.kind = events.kind
    and events.event_date between denominator.event_start and denominator.event_end
where denominator.exclusion_reason is null and (events.is_for_condition or denominator.counts_complications)
