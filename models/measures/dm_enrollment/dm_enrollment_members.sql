-- One diagnosed member in one condition's enrollment rate.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'dm_enrollment'
),

-- A case starts once the member is contacted and has a care plan.
participants as (
    select
        windows.window_id,
        cases.person_id,
        cases.condition_id,
        min(cases.start_date) as start_date
    from windows
    inner join {{ ref('stg_disease_management') }} as cases
        on windows.program_id = cases.program_id
        and windows.event_end >= cases.start_date
        and windows.event_start <= cases.last_date
    where cases.start_date <= cases.last_date
    group by windows.window_id, cases.person_id, cases.condition_id
)

select
    windows.window_id,
    members.condition_id || '_dm_enrollment' as measure_id,
    members.person_id,
    members.condition_id,
    members.severity,
    windows.period_end as index_date,
    members.claim_id as index_claim_id,
    members.severity as stratum,
    case
        when members.exclusion_reason is not null then members.exclusion_reason
        when members.severity <> 'severe' then 'not_severe'
        when not {{ is_active('members.person_id') }} then 'not_active'
        when windows.excludes_baseline_participants and members.was_in_disease_management then 'participant_in_baseline'
    end as exclusion_reason,
    participants.person_id is not null as is_met,
    cast(null as string) as evidence_claim_id,
    participants.start_date as evidence_date,
    windows.event_end as due_date
from windows
inner join {{ ref('condition_members') }} as members on windows.baseline_key = members.baseline_key
left join participants
    on windows.window_id = participants.window_id
    and members.person_id = participants.person_id
    and members.condition_id = participants.condition_id
