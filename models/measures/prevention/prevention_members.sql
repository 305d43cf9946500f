-- One member in one screening, immunization or access measure, with the first exclusion that applies.
{{ config(materialized='view') }}

with history as (
    select
        members.window_id,
        members.person_id,
        min(events.list_id) as condition_id
    from {{ ref('prevention_denominator') }} as members
    inner join {{ ref('events') }} as events
        on members.period_key = events.period_key
        and members.person_id = events.person_id
        and members.due_date >= events.service_date
    where (members.family_id = 'ccs' and events.list_id = 'absent_cervix')
        or (members.family_id = 'ncs' and events.list_id in ('cervical_cancer', 'hiv', 'immunodeficiency'))
        or (members.family_id = 'ima' and events.list_id = 'vaccine_anaphylaxis')
    group by members.window_id, members.person_id

    union all

    select
        window_id,
        person_id,
        'bilateral_mastectomy' as condition_id
    from {{ ref('bilateral_mastectomies') }}
)

select
    members.window_id,
    members.family_id as measure_id,
    members.person_id,
    members.due_date as index_date,
    cast(null as string) as index_claim_id,
    members.stratum,
    case
        when hospice.person_id is not null then 'hospice'
        when windows.applies_exclusions and history.condition_id is not null then history.condition_id
        when windows.excludes_frailty and frail.person_id is not null then 'frailty'
        when gaps.person_id is not null then 'enrollment_gap'
    end as exclusion_reason,
    met.person_id is not null as is_met,
    met.evidence_claim_id,
    met.evidence_date,
    members.due_date
from {{ ref('prevention_denominator') }} as members
inner join {{ ref('prevention_windows') }} as windows on members.window_id = windows.window_id
left join {{ ref('hospice_members') }} as hospice
    on members.window_id = hospice.window_id and members.person_id = hospice.person_id
left join history on members.window_id = history.window_id and members.person_id = history.person_id
left join {{ ref('frail_members') }} as frail
    on members.window_id = frail.window_id and members.person_id = frail.person_id
left join {{ ref('prevention_enrollment_gaps') }} as gaps
    on members.window_id = gaps.window_id and members.person_id = gaps.person_id
left join {{ ref('prevention_numerator') }} as met
    on members.window_id = met.window_id and members.person_id = met.person_id
