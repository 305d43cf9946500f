-- One stay, joined to its transfers, as one window sees it.
{%- set lists = ['alcohol_disorder', 'opioid_disorder', 'other_drug_disorder', 'detoxification'] %}

select
    windows.window_id,
    stays.person_id,
    stays.chain_number,
    min(stays.admit_date) as admit_date,
    max(stays.discharge_date) as discharge_date,
    max_by(stays.is_discharged, stays.stay_number) as is_discharged,
    {{ latest('stays.claim_id', 'stays.discharge_date') }} as claim_id,
    bool_or(stays.has_alcohol_disorder) as has_alcohol_disorder,
    bool_or(stays.has_opioid_disorder) as has_opioid_disorder,
    bool_or(stays.has_other_drug_disorder) as has_other_drug_disorder,
    bool_or(stays.has_alcohol_disorder or stays.has_opioid_disorder or stays.has_other_drug_disorder) as has_sud,
    bool_or(
        (stays.has_alcohol_disorder or stays.has_opioid_disorder or stays.has_other_drug_disorder)
        and not stays.has_detoxification
    ) as has_sud_outside_detox
from {{ ref('iet_windows') }} as windows
inner join {{ stays_with(lists) }} as stays on windows.period_key = stays.period_key
group by windows.window_id, stays.person_id, stays.chain_number
