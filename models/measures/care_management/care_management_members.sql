-- One member whom a care management program contacted, or tried to, in a window. One real encounter engages them.
with encounters as (
    select
        windows.window_id,
        windows.family_id,
        windows.event_end,
        encounters.person_id,
        encounters.encounter_date,
        {{ continuously_enrolled('encounters.person_id', 'encounters.encounter_date', 'encounters.encounter_date') }}
            as is_enrolled,
        coalesce(encounters.member_reached, true)
        and instr(' ' || lower(windows.modes) || ' ', ' ' || encounters.mode || ' ') > 0
        and instr(' ' || lower(windows.purposes) || ' ', ' ' || encounters.purpose || ' ') > 0 as is_engaging
    from {{ ref('windows') }} as windows
    inner join {{ ref('stg_care_management_encounter') }} as encounters
        on windows.family_id = encounters.care_program
        and encounters.encounter_date between windows.event_start and windows.event_end
    inner join {{ ref('program_members') }} as in_program
        on windows.program_id = in_program.program_id and encounters.person_id = in_program.person_id
    where windows.family_id in ('pbcm', 'icmp')
),

members as (
    select
        window_id,
        family_id,
        event_end,
        person_id,
        min(encounter_date) as first_date,
        min(case when is_enrolled then encounter_date end) as first_enrolled_date,
        min(case when is_enrolled and is_engaging then encounter_date end) as engaged_date
    from encounters
    group by window_id, family_id, event_end, person_id
)

select
    window_id,
    family_id || '_engagement' as measure_id,
    person_id,
    coalesce(engaged_date, first_enrolled_date, first_date) as index_date,
    case when first_enrolled_date is null then 'not_enrolled' end as exclusion_reason,
    engaged_date is not null as is_met,
    cast(null as string) as evidence_claim_id,
    engaged_date as evidence_date,
    event_end as due_date
from members
