-- One entity's result on one qualifier. One with no weight is a gate; no share means that its input is missing.
{% for model in ['corrective_action_qualifier', 'panel_qualifier', 'submission_qualifier', 'trend_qualifier'] %}
    select
        program_id,
        period_id,
        entity_id,
        qualifier_id,
        weight,
        measured,
        share,
        is_open,
        reason
    from {{ ref(model) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
