-- One discharge in one rate, with its first primary care visit.
with denominator as (
    {{ in_7_and_30_day_rates(ref('fuh_discharges')) }}
    where events.family_id = 'fuh_primary_care'
),

visits as (
    select
        denominator.window_id,
        denominator.measure_id,
        denominator.stay_id,
        events.claim_id,
        events.service_date,
        events.provider_id
    from denominator
    inner join {{ ref('events') }} as events
        on denominator.period_key = events.period_key
        and denominator.person_id = events.person_id
        and events.service_date between denominator.follow_up_start and denominator.due_date
    where events.setting = 'ambulatory' and events.list_id in (
            'primary_care_provider', 'outpatient_visit', 'transitional_care_7_day', 'transitional_care_14_day'
        )
    group by
        denominator.window_id, denominator.measure_id, denominator.stay_id,
        events.claim_id, events.service_date, events.provider_id
    having bool_or(events.list_id = 'primary_care_provider') and bool_or(events.list_id <> 'primary_care_provider')
),

-- A psychiatric nurse practitioner often holds the general taxonomy too.
numerator as (
    select visits.* from visits
    where not exists (
            select 1 from {{ ref('provider_classes') }} as rendered_by
            where rendered_by.provider_id = visits.provider_id and rendered_by.list_id = 'mental_health_provider'
        )
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'measure_id', 'stay_id']) }}
