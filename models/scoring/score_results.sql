-- One entity's score on one item, by whichever method the contract names.
{%- set columns = {
    'qualifies': 'boolean',
    'baseline': 'decimal(18, 6)',
    'target': 'decimal(18, 6)',
    'is_met': 'boolean',
    'percentile': 'decimal(18, 6)',
    'points': 'decimal(18, 6)',
    'points_possible': 'decimal(18, 6)',
    'component_id': 'string',
    'scored_value': 'decimal(18, 6)',
    'goal': 'decimal(18, 6)',
} %}
{#- Each method's model, with the columns above that it has. #}
{%- set methods = {
    'level_scores': ['qualifies', 'baseline', 'target', 'is_met', 'component_id', 'scored_value', 'goal'],
    'point_scores': [
        'qualifies', 'baseline', 'target', 'is_met', 'points', 'points_possible', 'component_id', 'scored_value', 'goal',
    ],
    'peer_scores': ['qualifies', 'baseline', 'target', 'is_met', 'percentile', 'component_id', 'scored_value'],
    'target_scores': [
        'qualifies', 'baseline', 'target', 'is_met', 'percentile', 'component_id', 'scored_value', 'goal',
    ],
} %}

{% for model, has in methods.items() %}
    select
        program_id,
        period_id,
        entity_id,
        measure_id
        {%- for column, type in columns.items() -%}
            ,
            cast({{ column if column in has else 'null' }} as {{ type }}) as {{ column }}
        {%- endfor %}
    from {{ ref(model) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
