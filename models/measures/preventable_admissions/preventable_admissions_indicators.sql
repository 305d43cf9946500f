-- One AHRQ indicator whose age and diagnosis an acute admission fits, and what, if anything, rules it out.
{%- set principal = [
    'pqi_diabetes_short_term', 'pqi_diabetes_long_term', 'pqi_diabetes_uncontrolled', 'pqi_copd', 'pqi_asthma',
    'pqi_hypertension', 'pqi_heart_failure', 'pqi_dehydration', 'pqi_hypernatremia', 'pqi_gastroenteritis',
    'pqi_acute_kidney_injury', 'pqi_pneumonia', 'pqi_urinary_infection', 'pqi_obstetric',
] %}
{%- set any_position = [
    'pqi_dehydration', 'pqi_gastroenteritis', 'pqi_diabetes', 'pqi_amputation', 'pqi_traumatic_amputation',
    'pqi_respiratory_anomaly', 'pqi_cardiac_procedure', 'pqi_hypertensive_kidney', 'pqi_dialysis_access',
    'pqi_chronic_renal_failure', 'pqi_sickle_cell', 'pqi_immunocompromised', 'pqi_immune_procedure',
    'pqi_urinary_disorder', 'pdi_gastrointestinal_abnormality', 'pdi_bacterial_gastroenteritis',
    'pdi_immunocompromised', 'pdi_cirrhosis', 'pdi_liver_failure',
] %}
{%- set age = age_on('members.birth_date', 'stays.admit_date') %}

with admissions as (
    select
        stays.*,
        windows.window_id,
        windows.counts_dehydration,
        members.gender,
        {{ is_listed('stays.admit_source_code', ['transfer_in']) }} as is_from_facility,
        {{ age }} >= windows.adult_age as is_adult,
        {{ age }} >= windows.older_adult_age as is_older_adult,
        {{ age }} >= windows.child_asthma_age as is_of_asthma_age,
        {{ age }} >= windows.child_diabetes_age as is_of_diabetes_age,
        stays.admit_date >= members.birth_date + windows.infant_age_days as is_past_early_infancy
    from {{ ref('windows') }} as windows
    inner join {{ stays_with(any_position, principal) }} as stays
        on windows.period_key = stays.period_key and stays.admit_date between windows.event_start and windows.event_end
    inner join {{ ref('members') }} as members on stays.person_id = members.person_id
    where windows.family_id = 'preventable_admissions' and stays.is_acute
),

fitted as (
    select
        *,
        case
            when is_adult
                then concat_ws(
                        ' ',
                        case when has_principal_pqi_diabetes_short_term then 'pqi_01' end,
                        case when has_principal_pqi_diabetes_long_term then 'pqi_03' end,
                        case
                            when is_older_adult and (has_principal_pqi_copd or has_principal_pqi_asthma) then 'pqi_05'
                        end,
                        case when has_principal_pqi_hypertension then 'pqi_07' end,
                        case when has_principal_pqi_heart_failure then 'pqi_08' end,
                        case
                            when counts_dehydration and has_pqi_dehydration and (
                                    has_principal_pqi_dehydration or has_principal_pqi_hypernatremia
                                    or has_principal_pqi_gastroenteritis or has_principal_pqi_acute_kidney_injury
                                ) then 'pqi_10'
                        end,
                        case when has_principal_pqi_pneumonia then 'pqi_11' end,
                        case when has_principal_pqi_urinary_infection then 'pqi_12' end,
                        case when has_principal_pqi_diabetes_uncontrolled then 'pqi_14' end,
                        case when not is_older_adult and has_principal_pqi_asthma then 'pqi_15' end,
                        case when has_pqi_diabetes and has_pqi_amputation then 'pqi_16' end
                    )
            else concat_ws(
                    ' ',
                    case when is_of_asthma_age and has_principal_pqi_asthma then 'pdi_14' end,
                    case when is_of_diabetes_age and has_principal_pqi_diabetes_short_term then 'pdi_15' end,
                    case
                        when is_past_early_infancy and has_pqi_gastroenteritis
                            and (has_principal_pqi_gastroenteritis or has_principal_pqi_dehydration) then 'pdi_16'
                    end,
                    case when is_past_early_infancy and has_principal_pqi_urinary_infection then 'pdi_18' end
                )
        end as indicator_ids
    from admissions
),

indicators as (
    select
        *,
        {{ each_word('indicator_ids') }} as indicator_id
    from fitted
    where indicator_ids <> ''
)

select
    window_id,
    stay_id,
    indicator_id,
    case
        when is_from_facility then 'transfer_in'
        when gender = 'unknown' then 'unknown_sex'
        when principal_diagnosis_code is null then 'no_principal_diagnosis'
        when indicator_id in ('pqi_05', 'pqi_15', 'pdi_14') and has_pqi_respiratory_anomaly then 'respiratory_anomaly'
        when indicator_id in ('pqi_07', 'pqi_08') and has_pqi_cardiac_procedure then 'cardiac_procedure'
        when indicator_id = 'pqi_07' and has_pqi_hypertensive_kidney and has_pqi_dialysis_access then 'dialysis_access'
        when indicator_id = 'pqi_10' and has_pqi_chronic_renal_failure then 'chronic_renal_failure'
        when indicator_id = 'pqi_11' and has_pqi_sickle_cell then 'sickle_cell'
        when indicator_id in ('pqi_12', 'pdi_18') and has_pqi_urinary_disorder then 'urinary_disorder'
        when indicator_id in ('pqi_11', 'pqi_12') and (has_pqi_immunocompromised or has_pqi_immune_procedure)
            then 'immunocompromised'
        when indicator_id = 'pdi_18' and (has_pdi_immunocompromised or (has_pdi_cirrhosis and has_pdi_liver_failure))
            then 'immunocompromised'
        when indicator_id = 'pqi_16' and has_pqi_traumatic_amputation then 'traumatic_amputation'
        -- Every other indicator needs a principal diagnosis of its own, so it can never be obstetric.
        when indicator_id = 'pqi_16' and has_principal_pqi_obstetric then 'obstetric'
        when indicator_id = 'pdi_16' and has_pdi_gastrointestinal_abnormality then 'gastrointestinal_abnormality'
        when indicator_id = 'pdi_16' and has_pdi_bacterial_gastroenteritis then 'bacterial_gastroenteritis'
    end as ruled_out_by
from indicators
