-- One service or dose that a window accepts as follow-up. Nothing billed in the ED is.
with visits as (
    select
        *,
        is_outpatient or is_intensive or is_mental_health_center as is_visit,
        has_sud or has_substance_use or has_unintentional_overdose as has_substance_diagnosis
    from {{ counted('behavioral_services') }} as services
    where setting = 'ambulatory'
)

select
    windows.window_id,
    visits.person_id,
    visits.claim_id,
    visits.service_date
from {{ ref('ed_follow_up_windows') }} as windows
inner join visits
    on windows.period_key = visits.period_key
    and visits.service_date between windows.event_start and windows.event_end + windows.long_days
where case
        when windows.family_id = 'fum_without_esp' and visits.has_emergency_services_program then false
        when windows.family_id in ('fum', 'fum_without_esp')
            then case
                    when windows.visit_rules = '2017' then visits.is_visit and not visits.is_remote
                    else visits.is_visit or visits.is_telehealth
                end
                and (
                    visits.has_principal_mental_health_diagnosis
                    or (windows.counts_injury and visits.has_principal_self_harm and visits.has_mental_health_diagnosis)
                )
        when windows.visit_rules = '2017'
            then (visits.is_visit or visits.is_sud_clinic or visits.has_sud_service)
                and not visits.is_remote
                and visits.has_principal_sud
        else (
            (
                visits.is_visit or visits.is_sud_clinic
                or visits.is_telehealth or visits.has_telephone_visit or visits.has_online_visit
            )
            and (
                visits.has_substance_diagnosis
                or visits.has_mental_health_provider or visits.has_mental_health_clinic
            )
        )
        or ((visits.has_peer_support or visits.is_opioid_bundle) and visits.has_substance_diagnosis)
        or visits.has_sud_service
        or visits.has_behavioral_assessment
    end

union

select
    windows.window_id,
    doses.person_id,
    doses.claim_id,
    doses.dose_date as service_date
from {{ ref('ed_follow_up_windows') }} as windows
inner join {{ ref('sud_medications') }} as doses on windows.period_key = doses.period_key
where windows.family_id = 'fua' and windows.visit_rules = '2023' and not doses.is_in_ed
