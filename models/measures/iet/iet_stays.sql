-- One stay, joined to its transfers, as one window sees it.
{%- set lists = ['alcohol_disorder', 'opioid_disorder', 'other_drug_disorder', 'detoxification', 'sud_procedure'] %}

with stays as (
    select
        stays.*,
        windows.window_id,
        stays.has_alcohol_disorder or stays.has_opioid_disorder or stays.has_other_drug_disorder as has_sud,
        windows.counts_undiagnosed_care and (stays.has_detoxification or stays.has_sud_procedure) as has_sud_care,
        -- Inpatient detox is history but not treatment in 2017, and the reverse later.
        stays.has_detoxification and windows.setting_rules = '2017' as is_barred_as_treatment,
        stays.has_detoxification and windows.setting_rules <> '2017' as is_barred_as_history
    from {{ ref('windows') }} as windows
    inner join {{ stays_with(lists) }} as stays on windows.period_key = stays.period_key
    where windows.family_id = 'iet'
)

select
    window_id,
    person_id,
    chain_number,
    min(admit_date) as admit_date,
    max(discharge_date) as discharge_date,
    max_by(is_discharged, stay_number) as is_discharged,
    {{ latest('claim_id', 'discharge_date') }} as claim_id,
    {{ latest('facility_id', 'discharge_date') }} as facility_id,
    bool_or(has_alcohol_disorder) as has_alcohol_disorder,
    bool_or(has_opioid_disorder) as has_opioid_disorder,
    bool_or(has_other_drug_disorder) as has_other_drug_disorder,
    bool_or(has_sud or has_sud_care) as can_open_episode,
    bool_or(has_sud and not is_barred_as_history) as is_history,
    bool_or(has_sud and not is_barred_as_treatment) as is_treatment,
    min(case when not is_barred_as_treatment then admit_date end) as treatment_date,
    bool_or(is_barred_as_treatment)
    and not bool_or((has_sud or has_sud_care) and not is_barred_as_treatment) as is_only_detox
from stays
group by window_id, person_id, chain_number
