-- One discharge with follow-up: its first visit within the short window, and within the long one.
with visits as (
    select
        discharges.window_id,
        discharges.stay_id,
        visits.claim_id,
        visits.service_date,
        visits.service_date <= discharges.discharge_date + windows.short_days as is_in_short_window,
        -- In 2017 transitional care was billed on the last day of its 30-day service, whenever the visit was.
        windows.visit_rules = '2017' and visits.service_date = discharges.discharge_date + 29 as is_billing_day,
        visits.has_transitional_care_7_day,
        visits.has_transitional_care_14_day,
        case windows.visit_rules
            when '2017'
                then not visits.is_remote and (
                        (
                            visits.has_mental_health_provider
                            and (visits.is_outpatient or visits.is_intensive or visits.is_mental_health_center)
                        )
                        or visits.has_behavioral_setting
                        or (
                            visits.has_general_clinic
                            and (visits.has_mental_health_provider or visits.has_mental_illness)
                        )
                    )
            when '2019'
                then visits.has_mental_health_provider and (
                        visits.is_outpatient or visits.is_intensive or visits.is_mental_health_center
                        or visits.has_electroconvulsive_therapy or visits.is_telehealth or visits.has_observation
                        or visits.has_transitional_care_7_day or visits.has_transitional_care_14_day
                    )
            when '2023'
                then (
                    (visits.has_mental_health_provider or visits.has_mental_health_clinic) and (
                        visits.is_outpatient or visits.is_telehealth or visits.has_telephone_visit
                        or visits.has_transitional_care_7_day or visits.has_transitional_care_14_day
                    )
                )
                or visits.is_intensive or visits.is_mental_health_center or visits.has_electroconvulsive_therapy
                or visits.has_behavioral_setting or visits.has_collaborative_care
        end as is_follow_up
    from {{ ref('fuh_denominator') }} as discharges
    inner join {{ ref('fuh_windows') }} as windows on discharges.window_id = windows.window_id
    inner join {{ counted('behavioral_services') }} as visits
        on windows.period_key = visits.period_key
        and discharges.person_id = visits.person_id
        and visits.service_date >= discharges.discharge_date + windows.first_follow_up_day
        and visits.service_date <= discharges.discharge_date + windows.long_days
    where windows.family_id = 'fuh' and visits.setting = 'ambulatory'
),

qualifying as (
    select
        window_id,
        stay_id,
        claim_id,
        service_date,
        (is_follow_up and is_in_short_window) or (is_billing_day and has_transitional_care_7_day) as is_short
    from visits
    where is_follow_up or (is_billing_day and (has_transitional_care_7_day or has_transitional_care_14_day))

    union all

    select
        window_id,
        stay_id,
        claim_id,
        service_date,
        is_short
    from {{ ref('fuh_named_visits') }}
)

select
    window_id,
    stay_id,
    min(case when is_short then service_date end) as short_date,
    {{ earliest('case when is_short then claim_id end', 'service_date') }} as short_claim_id,
    min(service_date) as long_date,
    {{ earliest('claim_id', 'service_date') }} as long_claim_id
from qualifying
group by window_id, stay_id
