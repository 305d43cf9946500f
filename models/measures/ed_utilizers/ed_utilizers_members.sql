-- One ER utilizer in the denominator of a rate of visits per member, or one of their visits in its numerator.
with rates as (
    select
        'severe_utilizer_ambulatory_visits' as measure_id,
        'ambulatory' as counted_visits,
        false as takes_moderate
    union all
    select
        'frequent_utilizer_ed_visits' as measure_id,
        'emergency' as counted_visits,
        true as takes_moderate
),

denominator as (
    select
        utilizers.*,
        rates.measure_id,
        rates.counted_visits,
        windows.period_key,
        windows.period_end,
        windows.event_start,
        windows.event_end,
        windows.counts_admitted_ed_visits,
        case
            when utilizers.severity = 'mild' or (utilizers.severity = 'moderate' and not rates.takes_moderate)
                then 'too_few_ed_visits'
            when not {{ is_active('utilizers.person_id', 'windows.active_in_baseline') }} then 'not_active'
        end as exclusion_reason
    from {{ ref('ed_utilizers') }} as utilizers
    inner join {{ ref('windows') }} as windows on utilizers.window_id = windows.window_id
    cross join rates
),

-- A day has one visit of each kind, however many bills it has.
numerator as (
    select
        denominator.window_id,
        denominator.measure_id,
        denominator.person_id,
        denominator.event_end,
        visits.visit_date,
        visits.claim_id
    from denominator
    inner join {{ ref('ed_visits') }} as visits
        on denominator.period_key = visits.period_key
        and denominator.person_id = visits.person_id
        and visits.visit_date between denominator.event_start and denominator.event_end
    where denominator.counted_visits = 'emergency'
        and denominator.exclusion_reason is null
        and (denominator.counts_admitted_ed_visits or not visits.became_stay)

    union all

    select
        denominator.window_id,
        denominator.measure_id,
        denominator.person_id,
        denominator.event_end,
        visits.service_date as visit_date,
        min(visits.claim_id) as claim_id
    from denominator
    inner join {{ ref('outpatient_visits') }} as visits
        on denominator.period_key = visits.period_key
        and denominator.person_id = visits.person_id
        and visits.service_date between denominator.event_start and denominator.event_end
    where denominator.counted_visits = 'ambulatory' and denominator.exclusion_reason is null
    group by
        denominator.window_id, denominator.measure_id, denominator.person_id, denominator.event_end, visits.service_date
)

select
    window_id,
    measure_id,
    person_id,
    period_end as index_date,
    claim_id as index_claim_id,
    severity as stratum,
    exclusion_reason,
    false as is_met,
    cast(null as string) as evidence_claim_id,
    cast(null as date) as evidence_date,
    event_end as due_date
from denominator

union all

select
    window_id,
    measure_id,
    person_id,
    visit_date as index_date,
    claim_id as index_claim_id,
    'event' as stratum,
    cast(null as string) as exclusion_reason,
    true as is_met,
    claim_id as evidence_claim_id,
    visit_date as evidence_date,
    event_end as due_date
from numerator
