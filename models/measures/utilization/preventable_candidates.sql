-- One AHRQ indicator whose age and diagnosis an acute admission fits, with the facts that its exclusions read.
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
        {{ age }} >= windows.adult_age as is_adult,
        {{ age }} >= windows.older_adult_age as is_older_adult,
        {{ age }} >= windows.child_asthma_age as is_of_asthma_age,
        {{ age }} >= windows.child_diabetes_age as is_of_diabetes_age,
        stays.admit_date >= members.birth_date + windows.infant_age_days as is_past_early_infancy
    from {{ ref('acute_admissions') }} as admitted
    inner join {{ ref('utilization_windows') }} as windows on admitted.window_id = windows.window_id
    inner join {{ stays_with(any_position, principal) }} as stays
        on admitted.period_key = stays.period_key and admitted.stay_id = stays.stay_id
    inner join {{ ref('members') }} as members on admitted.person_id = members.person_id
    where admitted.family_id = 'preventable_admissions'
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
)

select
    *,
    {{ each_word('indicator_ids') }} as indicator_id
from fitted
where indicator_ids <> ''
