-- One member or event in one measure that a program reports, with its entity.
{#- Each model of members, with the families that it computes. #}
{%- set families = {
    'access_members': ['urgent_access', 'open_access'],
    'add_members': ['add'],
    'amm_members': ['amm'],
    'apm_members': ['apm'],
    'cdc_members': ['cdc'],
    'mpm_members': ['mpm'],
    'ssd_members': ['ssd'],
    'youth_monitoring_members': ['apm'],
    'care_management_members': ['pbcm', 'icmp'],
    'depression_follow_up_members': ['depression_follow_up'],
    'depression_screening_members': ['depression_screening'],
    'discharge_members': ['bh_readmission', 'aftercare', 'discharge_notification'],
    'ed_follow_up_members': ['fua', 'fum', 'fum_without_esp'],
    'foster_care_members': ['foster_care'],
    'fuh_members': ['fuh', 'fuh_medication', 'fuh_primary_care'],
    'iet_members': ['iet'],
    'prevention_members': ['aap', 'awc', 'bcs', 'cap', 'ccs', 'ima', 'lsc', 'ncs'],
    'lane_ed_members': ['lane_ed'],
    'preventable_admissions_members': ['preventable_admissions'],
    'readmission_30_members': ['readmission_30'],
    'asthma_controller_members': ['asthma_controller'],
    'dm_enrollment_members': ['dm_enrollment'],
    'overdue_members': [
        'overdue_breast_screening', 'overdue_cervical_screening', 'overdue_preventive_visit',
        'overdue_ldl_diabetes', 'overdue_ldl_cardiovascular', 'overdue_ldl_hypertension',
        'overdue_a1c_test', 'overdue_eye_exam', 'overdue_nephropathy_screening',
    ],
    'pcp_review_members': ['pcp_review'],
    'physician_follow_up_members': ['physician_follow_up'],
    'utilization_members': ['dm_utilization', 'ed_utilizers'],
} %}
{#- Families whose rows are not about members, and so state their own entity. #}
{%- set with_entity = ['access_members', 'pcp_review_members'] %}
{{ config(meta={'families': families}) }}

with results as (
    -- A build may have no family at all.
    select
        cast(null as string) as window_id,
        cast(null as string) as measure_id,
        cast(null as string) as person_id,
        cast(null as date) as index_date,
        cast(null as string) as index_claim_id,
        cast(null as string) as stratum,
        cast(null as string) as stated_entity_id,
        cast(null as string) as exclusion_reason,
        cast(null as boolean) as is_met,
        cast(null as string) as evidence_claim_id,
        cast(null as date) as evidence_date,
        cast(null as date) as due_date
    where 1 = 0
    {% for family in models_in_use(families) %}
        union all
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
            -- A roster often begins with the period, and an event before it goes to the member's first entity.
            when 'index_date'
                then coalesce(
                        on_index_date.entity_id,
                        case when results.index_date < periods.start_date then in_period.first_entity_id end
                    )
            when 'period_end' then in_period.entity_id
            else results.stated_entity_id
        end as entity_id
    from results
    inner join {{ ref('windows') }} as windows on results.window_id = windows.window_id
    inner join {{ ref('program_periods') }} as periods on windows.period_key = periods.period_key
    inner join {{ ref('stg_program_measures') }} as reported
        on windows.program_id = reported.program_id and results.measure_id = reported.measure_id
    inner join {{ ref('stg_measures') }} as measures on results.measure_id = measures.measure_id
    left join {{ ref('attribution_spans') }} as on_index_date
        on windows.program_id = on_index_date.program_id
        and results.person_id = on_index_date.person_id
        and results.index_date between on_index_date.start_date and on_index_date.end_date
    left join {{ ref('period_members') }} as in_period
        on windows.period_key = in_period.period_key and results.person_id = in_period.person_id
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
