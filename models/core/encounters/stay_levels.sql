-- One stay's level of care. The bed and the bill decide; the principal diagnosis does only in a general bed.
{%- set beds = [
    'psychiatric_bed', 'detoxification_bed', 'residential_bed', 'medical_bed', 'rehabilitation_bed', 'nonhospital_bill',
    'behavioral_residential_stay', 'residential_treatment',
] %}

with stays as (
    select
        bills.period_key,
        bills.stay_id,
        {%- for list in beds %}
            coalesce(bool_or(tags.list_id = '{{ list }}'), false) as has_{{ list }},
        {%- endfor %}
        bool_or(bills.is_nonacute) as is_nonacute,
        bool_or(tags.is_principal and tags.list_id in ('mental_illness', 'mental_health_diagnosis', 'self_harm'))
            as is_for_mental_health,
        bool_or(
            tags.is_principal
            and tags.list_id in ('alcohol_disorder', 'opioid_disorder', 'other_drug_disorder', 'substance_use')
        ) as is_for_substance_use
    from {{ ref('stay_bills') }} as bills
    left join {{ ref('stay_tags') }} as tags on bills.period_key = tags.period_key and bills.stay_id = tags.stay_id
    group by bills.period_key, bills.stay_id
)

select
    period_key,
    stay_id,
    coalesce(is_for_mental_health, false) as is_for_mental_health,
    case
        when has_psychiatric_bed and not has_nonhospital_bill then 'psychiatric'
        when has_detoxification_bed and not has_nonhospital_bill then 'substance_use'
        when has_residential_bed or has_psychiatric_bed or has_detoxification_bed then 'residential'
        when is_nonacute
            and (has_behavioral_residential_stay or has_residential_treatment)
            and (is_for_mental_health or is_for_substance_use) then 'residential'
        -- A nursing home is no behavioral level of care, whatever the diagnosis.
        when has_nonhospital_bill or has_rehabilitation_bed then 'nursing_or_rehabilitation'
        when has_medical_bed then 'medical'
        when is_for_mental_health then 'psychiatric'
        when is_for_substance_use then 'substance_use'
        else 'medical'
    end as level_of_care
from stays
