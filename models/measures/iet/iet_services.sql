-- One service outside a stay's own bill that has a substance use diagnosis or is an opioid treatment bundle.
select
    windows.window_id,
    services.person_id,
    services.claim_id,
    services.service_date,
    services.provider_id,
    services.has_alcohol_disorder,
    services.has_opioid_disorder,
    services.has_other_drug_disorder,
    services.has_sud,
    services.has_opioid_monthly_bundle,
    services.has_opioid_weekly_drug_bundle,
    -- ED and detox visits open episodes, but are never treatment.
    services.setting = 'ambulatory' and not services.has_detoxification and (
        services.is_outpatient or services.is_intensive or services.is_mental_health_center or services.is_sud_clinic
        or services.has_observation or services.has_sud_service or services.is_opioid_bundle
        or services.is_telehealth or services.has_telephone_visit or services.has_online_visit
    ) as is_treatment,
    services.has_ed_visit or services.has_detoxification or services.has_observation as is_urgent,
    services.has_sud
    and services.setting not in ('emergency', 'laboratory')
    and not services.has_detoxification as is_history
from {{ ref('iet_windows') }} as windows
inner join {{ counted('behavioral_services') }} as services on windows.period_key = services.period_key
where services.setting <> 'stay' and (services.has_sud or services.is_opioid_bundle)
