-- One code of one set that cannot be a code of its system.
{%- set shapes = {
    'hcpcs': '[0-9A-Z]{5}',
    'revenue': '[0-9]{4}',
    'place_of_service': '[0-9]{2}',
    'bill_type': '[0-9]{2}[0-9A-Z]?',
    'provider_type': '[0-9A-Z]+',
    'icd10cm': '([A-Z][0-9]|QA)[0-9A-Z]{1,5}',
    'icd9cm': '[VE]?[0-9]{2,5}',
    'icd10pcs': '[0-9A-Z]{7}',
    'icd9pcs': '[0-9]{2,4}',
    'taxonomy': '[0-9]{2}[0-9A-Z]{7}X',
} %}

select
    set_id,
    code_system,
    code
from {{ ref('set_codes') }}
where code <> '' and not case code_system
        {%- for code_system, shape in shapes.items() %}
            when '{{ code_system }}' then {{ matches('code', shape) }}
        {%- endfor %}
    end
