-- One member in the denominator of a rate of events per member, or one of their events in its numerator.
with cohort as (
    {% for kind in ['ed_visits', 'admissions'] %}
        select
            members.window_id,
            members.condition_id || '_dm_{{ kind }}' as measure_id,
            members.person_id,
            members.claim_id,
            members.severity,
            members.exclusion_reason,
            members.condition_id || '/{{ kind }}' as kind
        from {{ ref('managed_members') }} as members
        inner join {{ ref('cohort_windows') }} as windows on members.window_id = windows.window_id
        where windows.family_id = 'dm_utilization'

        union all
    {% endfor %}
    {% for measure_id, kind, too_low in [
        ('severe_utilizer_ambulatory_visits', 'ambulatory_visits', "severity <> 'severe'"),
        ('frequent_utilizer_ed_visits', 'ed_visits', "severity = 'mild'"),
    ] %}
        select
            window_id,
            '{{ measure_id }}' as measure_id,
            person_id,
            claim_id,
            severity,
            case when {{ too_low }} then 'too_few_ed_visits' when not is_active then 'not_active' end
                as exclusion_reason,
            '{{ kind }}' as kind
        from {{ ref('ed_utilizers') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

events as (
    select
        windows.window_id,
        events.person_id,
        events.condition_id || '/' || events.kind as kind,
        events.event_date,
        events.claim_id
    from {{ ref('cohort_windows') }} as windows
    inner join {{ ref('condition_events') }} as events on windows.period_key = events.period_key
    where windows.family_id = 'dm_utilization' and (events.is_for_condition or windows.counts_complications)

    union all

    select
        utilizers.window_id,
        utilizers.person_id,
        'ed_visits' as kind,
        visits.visit_date as event_date,
        visits.claim_id
    from {{ ref('ed_utilizers') }} as utilizers
    inner join {{ ref('cohort_windows') }} as windows on utilizers.window_id = windows.window_id
    inner join {{ ref('ed_visits') }} as visits
        on windows.period_key = visits.period_key and utilizers.person_id = visits.person_id
    where windows.counts_admitted_ed_visits or not visits.became_stay

    union all

    select
        utilizers.window_id,
        utilizers.person_id,
        'ambulatory_visits' as kind,
        visits.service_date as event_date,
        min(visits.claim_id) as claim_id
    from {{ ref('ed_utilizers') }} as utilizers
    inner join {{ ref('cohort_windows') }} as windows on utilizers.window_id = windows.window_id
    inner join {{ counted('outpatient_visits') }} as visits
        on windows.period_key = visits.period_key and utilizers.person_id = visits.person_id
    group by utilizers.window_id, utilizers.person_id, visits.service_date
)

select
    cohort.window_id,
    cohort.measure_id,
    cohort.person_id,
    windows.period_end as index_date,
    cohort.claim_id as index_claim_id,
    cohort.severity as stratum,
    cohort.exclusion_reason,
    false as is_met,
    cast(null as string) as evidence_claim_id,
    cast(null as date) as evidence_date,
    windows.event_end as due_date
from cohort
inner join {{ ref('cohort_windows') }} as windows on cohort.window_id = windows.window_id

union all

select
    cohort.window_id,
    cohort.measure_id,
    cohort.person_id,
    events.event_date as index_date,
    events.claim_id as index_claim_id,
    'event' as stratum,
    cohort.exclusion_reason,
    true as is_met,
    events.claim_id as evidence_claim_id,
    events.event_date as evidence_date,
    windows.event_end as due_date
from cohort
inner join {{ ref('cohort_windows') }} as windows on cohort.window_id = windows.window_id
inner join events
    on cohort.window_id = events.window_id
    and cohort.person_id = events.person_id
    and cohort.kind = events.kind
    and events.event_date between windows.event_start and windows.event_end
where cohort.exclusion_reason is null
