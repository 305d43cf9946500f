-- One component's unrounded dollars before qualifiers, with any reason of its mechanism's own for a status.
{%- set mechanisms = ['checklist', 'highest_level', 'panel_pmpm', 'points', 'rank_bonus', 'targets_met'] %}

{% for mechanism in mechanisms %}
    select
        payment_id,
        cast(potential as decimal(24, 10)) as potential,
        cast(earned as decimal(24, 10)) as earned,
        arithmetic,
        missing_input,
        not_eligible,
        provisional
    from {{ ref(mechanism) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
