-- One product that was dispensed, as an NDC and a name, with all the words known about it.
with dispensed as (
    select distinct
        ndc_code,
        drug_name
    from {{ ref('pharmacy_versions') }}
),

directory as (
    select
        ndc_code,
        {{ list_text('drug_words', ' ') }} as drug_words
    from {{ ref('stg_ndc_directory') }}
    group by ndc_code
)

select
    dispensed.ndc_code,
    dispensed.drug_name,
    {{ drug_words("concat_ws(' ', dispensed.drug_name, directory.drug_words)") }} as drug_words
from dispensed
left join directory on dispensed.ndc_code = directory.ndc_code
