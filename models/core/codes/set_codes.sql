-- One code of one set: a line's codes, a claim's diagnoses, or a provider's specialties.
{{ config(materialized='view') }}

{%- set sources = [
    ('line_sets', "'hcpcs'", 'hcpcs_code'),
    ('line_sets', "'revenue'", 'revenue_code'),
    ('line_sets', "'place_of_service'", 'place_of_service_code'),
    ('line_sets', "'provider_type'", 'billing_provider_type'),
    ('line_sets', "'bill_type'", 'bill_type_code'),
    ('line_sets', "'modifier'", each_word('modifiers')),
    ('diagnosis_sets', "icd_edition || 'cm'", each_word('diagnosis_codes')),
    ('diagnosis_sets', "icd_edition || 'pcs'", each_word('procedure_codes')),
] %}

{% for model, code_system, code in sources %}
    select
        set_id,
        {{ code_system }} as code_system,
        {{ code }} as code,
        false as is_principal
    from {{ ref(model) }}

    union all
{% endfor %}

select
    set_id,
    icd_edition || 'cm' as code_system,
    principal_diagnosis_code as code,
    true as is_principal
from {{ ref('diagnosis_sets') }}

union all

select
    {{ provider_set_id('npi') }} as set_id,
    'taxonomy' as code_system,
    taxonomy_code as code,
    false as is_principal
from {{ ref('stg_provider') }}
