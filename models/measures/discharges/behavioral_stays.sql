-- One stay in behavioral 24-hour care: in a hospital or residential, for mental health or for substance use.
{%- set diagnoses = [
    'mental_illness', 'mental_health_diagnosis', 'self_harm',
    'alcohol_disorder', 'opioid_disorder', 'other_drug_disorder', 'substance_use',
] %}

with inpatient as (
    select
        *,
        has_principal_mental_illness
        or has_principal_mental_health_diagnosis
        or has_principal_self_harm as is_mental_health,
        has_principal_alcohol_disorder
        or has_principal_opioid_disorder
        or has_principal_other_drug_disorder
        or has_principal_substance_use as is_substance_use
    from {{ stays_with(['behavioral_residential_stay', 'residential_treatment'], diagnoses) }} as stays
    where period_key in (select windows.period_key from {{ ref('discharge_windows') }} as windows)
),

stays as (
    select
        period_key,
        person_id,
        claim_id,
        facility_id,
        admit_date,
        discharge_date,
        discharge_status,
        is_discharged,
        is_acute as is_hospital,
        is_mental_health
    from inpatient
    -- A nursing home is no behavioral level of care, whatever the diagnosis.
    where (is_mental_health or is_substance_use)
        and (is_acute or has_behavioral_residential_stay or has_residential_treatment)

    union all

    select
        period_key,
        person_id,
        claim_id,
        facility_id,
        admit_date,
        discharge_date,
        null as discharge_status,
        true as is_discharged,
        false as is_hospital,
        is_mental_health
    from {{ ref('per_diem_stays') }}
)

select
    stays.*,
    deaths.code is not null as is_death,
    transfers.code is not null as has_transfer_status,
    row_number() over (
        partition by stays.period_key, stays.person_id order by stays.admit_date, stays.discharge_date, stays.claim_id
    ) as stay_number
from stays
left join
    {{ ref('code_matches') }} as deaths
    on stays.discharge_status = deaths.code and deaths.list_id = 'death_status'
left join {{ ref('code_matches') }} as transfers
    on stays.discharge_status = transfers.code and transfers.list_id = 'hospital_transfer_status'
