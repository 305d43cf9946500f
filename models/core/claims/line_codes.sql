-- One code that belongs to a single claim line, the provider's specialties included.
{{ config(materialized='view') }}

{%- set service = 'lines.version_id, lines.service_date, lines.provider_id, lines.claim_status' %}
{%- set columns = {
    'hcpcs': 'hcpcs_code',
    'revenue': 'revenue_code',
    'place_of_service': 'place_of_service_code',
    'provider_type': 'billing_provider_type',
} %}

{% for code_system, column in columns.items() %}
    select
        {{ service }},
        '{{ code_system }}' as code_system,
        lines.{{ column }} as code
    from {{ ref('claim_lines') }} as lines
    where lines.{{ column }} is not null

    union all
{% endfor %}

select
    {{ service }},
    'modifier' as code_system,
    {{ each_word('lines.modifiers') }} as code
from {{ ref('claim_lines') }} as lines
where lines.modifiers is not null

union all

select
    {{ service }},
    'taxonomy' as code_system,
    providers.taxonomy_code as code
from {{ ref('claim_lines') }} as lines
inner join {{ ref('stg_provider') }} as providers on lines.provider_id = providers.npi
