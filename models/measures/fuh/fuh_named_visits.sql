-- One visit after a discharge, in a family that counts only medication management or only primary care.
{%- set lists = [
    'medication_management', 'medication_visit', 'psychiatric_prescriber', 'outpatient_visit',
    'transitional_care_7_day', 'transitional_care_14_day', 'primary_care_provider',
] %}

with services as (
    select
        discharges.window_id,
        windows.family_id,
        discharges.stay_id,
        events.claim_id,
        events.service_date,
        events.provider_id,
        discharges.discharge_date + windows.short_days as short_end_date
        {%- for list in lists -%}
            ,
            bool_or(events.list_id = '{{ list }}') as has_{{ list }}
        {%- endfor %}
    from {{ ref('fuh_denominator') }} as discharges
    inner join {{ ref('fuh_windows') }} as windows on discharges.window_id = windows.window_id
    inner join {{ ref('events') }} as events
        on windows.period_key = events.period_key
        and discharges.person_id = events.person_id
        and events.service_date >= discharges.discharge_date + windows.first_follow_up_day
        and events.service_date <= discharges.discharge_date + windows.long_days
    where windows.family_id <> 'fuh'
        and events.setting = 'ambulatory'
        and events.list_id in ('{{ lists | join("', '") }}')
    group by
        discharges.window_id, windows.family_id, discharges.stay_id, discharges.discharge_date, windows.short_days,
        events.claim_id, events.service_date, events.provider_id
)

select
    window_id,
    stay_id,
    claim_id,
    service_date,
    service_date <= short_end_date as is_short
from services
where case family_id
        when 'fuh_medication' then has_medication_management or (has_medication_visit and has_psychiatric_prescriber)
        -- Either role can be primary care, but not where a mental health practitioner rendered the visit. A psychiatric
        -- nurse practitioner often holds the general taxonomy too.
        when 'fuh_primary_care'
            then (has_outpatient_visit or has_transitional_care_7_day or has_transitional_care_14_day)
                and has_primary_care_provider
                and not exists (
                    select 1 from {{ ref('provider_classes') }} as rendered_by
                    where rendered_by.provider_id = services.provider_id
                        and rendered_by.list_id = 'mental_health_provider'
                )
    end
