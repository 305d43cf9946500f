{# Join condition: two rows are of one entity in one period, and agree on any further `columns`. #}
{% macro same_entity(one, other, columns=[]) -%}
    {%- for column in ['program_id', 'period_id', 'entity_id'] + columns -%}
        {{ ' and ' if not loop.first }}{{ one }}.{{ column }} = {{ other }}.{{ column }}
    {%- endfor -%}
{%- endmacro %}

{# Whether a row of `trials` equals or betters a target. With no rounding asked for, cross-multiplying is exact. #}
{% macro meets(trials, target) -%}
    {{ trials }}.direction * coalesce(
        sign({{ trials }}.rounded_rate - {{ target }}),
        sign(cast({{ trials }}.numerator as decimal(12, 0)) - {{ target }} * cast({{ trials }}.denominator as decimal(12, 0)))
    ) >= 0
{%- endmacro %}

{# An average of percentile ranks, to the eight places that `component_ranks` keeps. #}
{% macro average_rank(total, measures) -%}
    cast(round({{ medicaid_p4p.share_of(total, 1, measures) }}, 8) as decimal(11, 8))
{%- endmacro %}

{# `payout` for each point by which an average rank passes `threshold`. Each rank and their average are cut off at ten
   places; adding back the most that this can lose keeps a bonus of an exact half cent from rounding down. #}
{% macro bonus_pmpm(payout, total, measures, threshold) -%}
    cast(case
        when {{ medicaid_p4p.average_rank(total, measures) }} > {{ threshold }} then {{ payout }}
            * cast({{ medicaid_p4p.share_of(total, 1, measures) }} + 0.0000000002 - {{ threshold }} as decimal(19, 10))
        else 0
    end as decimal(24, 16))
{%- endmacro %}
