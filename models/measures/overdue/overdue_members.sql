-- One member of a baseline population in one overdue screening. The measure named for the family is cumulative over
-- the window; its `_quarter` twin is the period's own, whose denominator shrinks as members are screened.
{{ config(materialized='view') }}

with population as (
    select
        windows.window_id,
        windows.family_id,
        windows.period_start,
        windows.period_end,
        windows.event_end,
        members.person_id,
        findings.condition_claim_id,
        findings.screen_claim_id,
        findings.screen_date,
        case
            when findings.has_baseline_screen then 'screened_in_baseline'
            when findings.has_early_screen and windows.removes_early_screens then 'screened_before_year'
            when findings.has_exclusion then 'excluded_diagnosis'
            when not {{ is_active('members.person_id') }} then 'not_active'
        end as exclusion_reason
    from {{ ref('windows') }} as windows
    inner join {{ ref('program_members') }} as in_program on windows.program_id = in_program.program_id
    inner join {{ ref('members') }} as members on in_program.person_id = members.person_id
    left join {{ ref('overdue_findings') }} as findings
        on windows.window_id = findings.window_id and members.person_id = findings.person_id
    where windows.family_id like 'overdue%'
        and windows.gender in ('any', members.gender)
        and {{ age_on('members.birth_date', 'windows.baseline_end') }} between windows.min_age and windows.max_age
        and (windows.condition_list = 'none' or findings.has_condition)
        and exists (
            select 1 from {{ ref('enrollment_spans') }} as spans
            where spans.person_id = members.person_id
                and spans.start_date <= windows.baseline_end
                and spans.end_date >= windows.baseline_start
        )
)

select
    window_id,
    family_id as measure_id,
    person_id,
    period_end as index_date,
    condition_claim_id as index_claim_id,
    exclusion_reason,
    screen_date is not null as is_met,
    screen_claim_id as evidence_claim_id,
    screen_date as evidence_date,
    event_end as due_date
from population

union all

select
    window_id,
    family_id || '_quarter' as measure_id,
    person_id,
    period_end as index_date,
    condition_claim_id as index_claim_id,
    case when screen_date < period_start then 'screened_in_earlier_quarter' end as exclusion_reason,
    screen_date is not null as is_met,
    screen_claim_id as evidence_claim_id,
    screen_date as evidence_date,
    event_end as due_date
from population
where exclusion_reason is null
