-- One member or event in one measure that a program reports, with its entity.
{%- set families = [
    'access_members',
    'add_members',
    'amm_members',
    'apm_members',
    'cdc_members',
    'mpm_members',
    'ssd_members',
    'youth_monitoring_members',
    'care_management_members',
    'depression_follow_up_members',
    'depression_screening_members',
    'discharge_members',
    'ed_follow_up_members',
    'foster_care_members',
    'fuh_members',
    'iet_members',
    'prevention_members',
    'lane_ed_members',
    'preventable_admissions_members',
    'readmission_30_members',
    'asthma_controller_members',
    'dm_enrollment_members',
    'overdue_members',
    'pcp_review_members',
    'physician_follow_up_members',
    'utilization_members',
] %}
{#- Families whose rows are not about members, and so state their own entity. #}
{%- set with_entity = ['access_members', 'pcp_review_members'] %}

with results as (
    {% for family in families %}
        select
            window_id,
            measure_id,
            person_id,
            index_date,
            index_claim_id,
            stratum,
            {{ 'entity_id' if family in with_entity else 'cast(null as string)' }} as stated_entity_id,
            exclusion_reason,
            is_met,
            evidence_claim_id,
            evidence_date,
            due_date
        from {{ ref(family) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

attributed as (
    select
        results.*,
        windows.program_id,
        windows.period_id,
        -- In a rate of events per member, a row that is met is an event, and any other is a member.
        coalesce(measures.counts_events, false) and results.is_met as is_event,
        case measures.attributed_on
            when 'index_date' then on_index_date.entity_id
            when 'period_end' then last_in_period.entity_id
            else results.stated_entity_id
        end as entity_id
    from results
    inner join {{ ref('windows') }} as windows on results.window_id = windows.window_id
    inner join {{ ref('stg_program_measures') }} as reported
        on windows.program_id = reported.program_id and results.measure_id = reported.measure_id
    inner join {{ ref('stg_measures') }} as measures on results.measure_id = measures.measure_id
    left join {{ ref('attribution_spans') }} as on_index_date
        on windows.program_id = on_index_date.program_id
        and results.person_id = on_index_date.person_id
        and results.index_date between on_index_date.start_date and on_index_date.end_date
    left join {{ ref('period_members') }} as last_in_period
        on windows.period_key = last_in_period.period_key and results.person_id = last_in_period.person_id
),

judged as (
    select
        *,
        exclusion_reason is null and entity_id is not null as is_counted
    from attributed
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    person_id,
    index_date,
    stratum,
    is_counted and not is_event as in_denominator,
    is_counted and is_met as in_numerator,
    case when not is_counted then coalesce(exclusion_reason, 'not_attributed') end as exclusion_reason,
    index_claim_id,
    case when is_counted then evidence_claim_id end as evidence_claim_id,
    case when is_counted then evidence_date end as evidence_date,
    -- Kept for excluded rows too, which may yet come to count.
    case when is_met then coalesce(evidence_date, index_date) end as care_date,
    due_date
from judged
