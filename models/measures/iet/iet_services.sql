-- One service outside a stay's own bill that has a substance use diagnosis, or is detox or an opioid treatment bundle.
select
    windows.window_id,
    services.person_id,
    services.claim_id,
    services.service_date,
    -- A hospital's bill for a visit that its clinician also billed is the same visit, not a second provider.
    case
        when not services.is_institutional or services.setting <> 'ambulatory' or not bool_or(
                services.has_hospital_outpatient_place and not services.is_institutional
            ) over (partition by windows.window_id, services.person_id, services.service_date)
            then services.provider_id
    end as provider_id,
    services.has_alcohol_disorder,
    services.has_opioid_disorder,
    services.has_other_drug_disorder,
    services.has_sud or (windows.counts_undiagnosed_care and services.has_detoxification) as can_open_episode,
    windows.counts_sud_services and services.has_opioid_monthly_bundle as has_opioid_monthly_bundle,
    windows.counts_sud_services and services.has_opioid_weekly_drug_bundle as has_opioid_weekly_drug_bundle,
    -- ED and detox visits open episodes, but are never treatment.
    services.setting = 'ambulatory' and not services.has_detoxification and case
        when services.is_telehealth or services.has_telephone_visit or services.has_online_visit
            then windows.counts_remote_visits
        when services.is_remote and not windows.counts_remote_visits then false
        else
            services.is_outpatient or services.is_intensive or services.is_mental_health_center
            or services.is_sud_clinic or services.has_observation
            or (windows.counts_sud_services and (services.has_sud_service or services.is_opioid_bundle))
    end as is_treatment,
    services.has_ed_visit or services.has_detoxification
    or (services.has_observation and (windows.counts_remote_visits or not services.is_remote)) as is_urgent,
    -- In 2017 an ED visit is part of a stay only within a day of an admission.
    case
        when windows.setting_rules = '2017' and services.has_ed_visit
            then exists (
                    select 1 from {{ ref('stays') }} as stays
                    where stays.period_key = services.period_key
                        and stays.person_id = services.person_id
                        and services.service_date between stays.admit_date - 1 and stays.admit_date + 1
                )
        else services.has_ed_visit or services.has_detoxification or services.has_observation
    end as can_join_stay,
    services.has_sud and (
        windows.setting_rules = '2017'
        or (services.setting not in ('emergency', 'laboratory') and not services.has_detoxification)
    ) as is_history
from {{ ref('iet_windows') }} as windows
inner join {{ counted('behavioral_services') }} as services on windows.period_key = services.period_key
where services.setting <> 'stay' and (
        services.has_sud
        or (windows.counts_sud_services and services.is_opioid_bundle)
        or (windows.counts_undiagnosed_care and services.has_detoxification)
    )
