-- One combination of diagnoses and ICD procedures that the claims use.
{% for model in ['stg_medical_claim', 'untangled_lines'] %}
    select
        diagnosis_set_id as set_id,
        icd_edition,
        principal_diagnosis_code,
        diagnosis_codes,
        procedure_codes
    from {{ ref(model) }}
    {{ 'union' if not loop.last }}
{% endfor %}
