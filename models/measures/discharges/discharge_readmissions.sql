-- One discharge followed by an admission to the same or an equivalent level of care, and the first such admission.
select
    discharges.window_id,
    discharges.person_id,
    discharges.stay_number,
    min(later.admit_date) as admit_date,
    {{ earliest('later.claim_id', 'later.admit_date') }} as claim_id
from {{ ref('discharge_denominator') }} as discharges
inner join {{ ref('discharge_windows') }} as windows on discharges.window_id = windows.window_id
inner join {{ ref('behavioral_stays') }} as later
    on windows.period_key = later.period_key
    and discharges.person_id = later.person_id
    and discharges.stay_number < later.stay_number
    and later.admit_date between discharges.discharge_date and discharges.discharge_date + windows.readmission_days
where (discharges.is_hospital = later.is_hospital or not windows.same_setting)
    and (discharges.is_mental_health = later.is_mental_health or not windows.same_condition)
group by discharges.window_id, discharges.person_id, discharges.stay_number
