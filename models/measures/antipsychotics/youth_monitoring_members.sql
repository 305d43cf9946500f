-- One child of APM in one of five checks: its two tests taken apart, and three measurements that it leaves out.
{%- set lists = "('body_mass_index', 'waist_measurement', 'blood_pressure_result')" %}
{%- set checks = {
    'apm_glucose': ['glucose_test', 'a1c_test'],
    'apm_cholesterol': ['cholesterol_test'],
    'apm_bmi': ['body_mass_index'],
    'apm_waist': ['waist_measurement'],
    'apm_blood_pressure': ['blood_pressure_result'],
} %}

with children as (
    select
        members.*,
        windows.period_key,
        windows.period_start,
        windows.period_end
    from {{ ref('apm_members') }} as members
    inner join {{ ref('windows') }} as windows on members.window_id = windows.window_id
),

measurements as (
    select
        period_key,
        person_id,
        list_id,
        claim_id,
        service_date
    from {{ ref('events') }} as events
    where list_id in {{ lists }}

    union all

    select
        null as period_key,
        person_id,
        list_id,
        record_id as claim_id,
        record_date as service_date
    from {{ ref('clinical_events') }}
    where list_id in {{ lists }}

    union all

    select
        null as period_key,
        person_id,
        'blood_pressure_result' as list_id,
        reading_id as claim_id,
        reading_date as service_date
    from {{ ref('stg_blood_pressure') }}
    where systolic is not null and diastolic is not null
),

evidence as (
    select
        children.window_id,
        children.person_id,
        measurements.list_id,
        measurements.service_date as test_date,
        measurements.claim_id
    from children
    inner join measurements
        on children.person_id = measurements.person_id
        and children.period_key = coalesce(measurements.period_key, children.period_key)
        and measurements.service_date between children.period_start and children.period_end

    union all

    select
        window_id,
        person_id,
        list_id,
        test_date,
        claim_id
    from {{ ref('first_tests') }}
)

{% for measure_id, counted_lists in checks.items() %}
    select
        children.window_id,
        '{{ measure_id }}' as measure_id,
        children.person_id,
        children.index_date,
        children.index_claim_id,
        cast(null as string) as stratum,
        children.exclusion_reason,
        count(evidence.test_date) > 0 as is_met,
        {{ earliest('evidence.claim_id', 'evidence.test_date') }} as evidence_claim_id,
        min(evidence.test_date) as evidence_date,
        children.due_date
    from children
    left join evidence
        on children.window_id = evidence.window_id
        and children.person_id = evidence.person_id
        and evidence.list_id in (
            '{{ counted_lists | join("', '") }}'
        )
    group by
        children.window_id, children.person_id, children.index_date, children.index_claim_id,
        children.exclusion_reason, children.due_date
    {{ 'union all' if not loop.last }}
{% endfor %}
