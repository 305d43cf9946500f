-- One stay, acute or not, as one window classes it.
select
    windows.window_id,
    stays.person_id,
    stays.stay_id,
    stays.stay_number,
    stays.claim_id,
    stays.facility_id,
    stays.admit_date,
    stays.discharge_date,
    stays.is_discharged,
    stays.is_acute,
    stays.is_acute
    and (stays.has_principal_mental_illness or (windows.counts_self_harm and stays.has_principal_self_harm))
    and stays.discharge_date between windows.event_start and windows.event_end as is_index_event,
    stays.is_acute and (
        stays.has_principal_mental_illness
        or stays.has_principal_mental_health_diagnosis
        or (windows.counts_self_harm and stays.has_principal_self_harm)
    ) as is_mental_health_stay
from {{ ref('fuh_windows') }} as windows
inner join {{ stays_with(principal=['mental_illness', 'mental_health_diagnosis', 'self_harm']) }} as stays
    on windows.period_key = stays.period_key and windows.event_start <= stays.discharge_date
