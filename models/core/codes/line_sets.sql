-- One combination of line-level codes that the claims use.
{% for model in ['stg_medical_claim', 'untangled_lines'] %}
    select
        line_set_id as set_id,
        hcpcs_code,
        revenue_code,
        place_of_service_code,
        billing_provider_type,
        modifiers,
        bill_type_code
    from {{ ref(model) }}
    {{ 'union' if not loop.last }}
{% endfor %}
