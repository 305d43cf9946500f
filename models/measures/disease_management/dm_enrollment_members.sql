-- One diagnosed member in one condition's enrollment rate.
{{ config(materialized='view') }}

select
    members.window_id,
    members.condition_id || '_dm_enrollment' as measure_id,
    members.person_id,
    windows.period_end as index_date,
    members.claim_id as index_claim_id,
    members.severity as stratum,
    members.exclusion_reason,
    members.participant_since is not null as is_met,
    cast(null as string) as evidence_claim_id,
    members.participant_since as evidence_date,
    windows.event_end as due_date
from {{ ref('managed_members') }} as members
inner join {{ ref('cohort_windows') }} as windows on members.window_id = windows.window_id
where windows.family_id = 'dm_enrollment'
