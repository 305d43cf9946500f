-- One discharge in one rate, with its first medication management visit.
with denominator as (
    {{ in_7_and_30_day_rates(ref('fuh_discharges')) }}
    where events.family_id = 'fuh_medication'
),

numerator as (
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
    where events.setting = 'ambulatory'
        and events.list_id in ('medication_management', 'medication_visit', 'psychiatric_prescriber')
    group by
        denominator.window_id, denominator.measure_id, denominator.stay_id,
        events.claim_id, events.service_date, events.provider_id
    having bool_or(events.list_id = 'medication_management')
        or (bool_or(events.list_id = 'medication_visit') and bool_or(events.list_id = 'psychiatric_prescriber'))
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'measure_id', 'stay_id']) }}
