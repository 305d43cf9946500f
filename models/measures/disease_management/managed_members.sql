-- One member in one window of disease management: whether they count, and since when they have taken part.
with cohort as (
    select
        windows.window_id,
        members.person_id,
        members.condition_id,
        members.severity,
        members.claim_id,
        case
            when members.exclusion_reason is not null then members.exclusion_reason
            when members.severity <> 'severe' then 'not_severe'
            when not {{ is_active('members.person_id', 'windows') }} then 'not_active'
        end as exclusion_reason
    from {{ ref('cohort_windows') }} as windows
    inner join {{ ref('condition_members') }} as members on windows.baseline_key = members.baseline_key
    where windows.family_id in ('dm_enrollment', 'dm_utilization')
)

select
    cohort.window_id,
    cohort.person_id,
    cohort.condition_id,
    cohort.severity,
    cohort.claim_id,
    coalesce(cohort.exclusion_reason, case
        when bool_or(
                windows.excludes_baseline_participants
                and windows.baseline_end between cases.start_date and cases.last_date
            ) then 'participant_in_baseline'
    end) as exclusion_reason,
    cohort.exclusion_reason is null as is_active_and_severe,
    min(case
        when cases.condition_id = cohort.condition_id
            and cases.start_date <= windows.event_end
            and cases.last_date >= windows.event_start
            then cases.start_date
    end) as participant_since
from cohort
inner join {{ ref('cohort_windows') }} as windows on cohort.window_id = windows.window_id
left join {{ ref('stg_disease_management') }} as cases
    on windows.program_id = cases.program_id
    and cohort.person_id = cases.person_id
    and cases.start_date <= cases.last_date
group by
    cohort.window_id, cohort.person_id, cohort.condition_id, cohort.severity, cohort.claim_id, cohort.exclusion_reason
