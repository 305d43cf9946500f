{# Point goals are compared as exact fractions. A value of six decimals is a whole number of millionths. #}
{% macro millionths(value) %}cast(cast({{ value }} as decimal(18, 6)) * 1000000 as decimal(38, 0)){% endmacro %}
{% macro from_millionths(whole) %}cast(cast({{ whole }} as decimal(24, 0)) * 0.000001 as decimal(18, 6)){% endmacro %}

{# top / bottom of two non-negative whole numbers, cut off at six decimals. It reaches a step of a scale exactly when
   the true ratio does. #}
{% macro truncated_ratio(top, bottom) -%}
    {{ medicaid_p4p.from_millionths('least(' ~ medicaid_p4p.quotient(
        'cast(' ~ top ~ ' as decimal(38, 0)) * 1000000', bottom) ~ ', 1000000000000)') }}
{%- endmacro %}

{# A row of `scored_rates` as the top and bottom of a fraction, after any rounding that the contract asks for. #}
{% macro rate_top(rates) -%}
    cast(coalesce({{ medicaid_p4p.millionths(rates ~ '.rounded_rate') }}, {{ rates }}.numerator) as decimal(38, 0))
{%- endmacro %}
{% macro rate_bottom(rates) -%}
    cast(case when {{ rates }}.rounded_rate is null then {{ rates }}.denominator else 1000000 end as decimal(38, 0))
{%- endmacro %}

{# top / bottom in trillionths, rounded up, so that a sum of shares reaches every goal that the true sum does. #}
{% macro trillionths(top, bottom) -%}
    {{ medicaid_p4p.quotient(
        'cast(' ~ top ~ ' as decimal(38, 0)) * 1000000000000 + ' ~ bottom ~ ' - 1', 'nullif(' ~ bottom ~ ', 0)') }}
{%- endmacro %}

{# Two columns, `top` and `bottom`: a result as points take it, with any share that a row of `rolled_shares` carries in. #}
{% macro point_rate(rates, rolled) -%}
    cast(case
        when {{ rolled }}.carried is null or {{ rates }}.denominator = 0 then {{ medicaid_p4p.rate_top(rates) }}
        else least({{ rolled }}.carried + {{ medicaid_p4p.trillionths(
            rates ~ '.numerator - ' ~ rolled ~ '.counted_before', rates ~ '.denominator') }}, 1000000000000)
    end as decimal(38, 0)) as top,
    cast(case
        when {{ rolled }}.carried is null or {{ rates }}.denominator = 0 then {{ medicaid_p4p.rate_bottom(rates) }}
        else 1000000000000
    end as decimal(38, 0)) as bottom
{%- endmacro %}

{# Three columns, from those of `point_targets` and the last period's rate: the progress `made`, the progress `asked`
   for, and `reaches_target`. #}
{% macro point_progress(needs_any_improvement) -%}
    direction * (top * unit - origin_top * bottom) * 1000000 as made,
    direction * (target_top - origin_top * 1000000) * bottom as asked,
    case
        when {{ needs_any_improvement }}
            then direction * (top * last_bottom - last_top * bottom) > 0
                -- A perfect rate cannot improve.
                or (direction = -1 and top = 0)
                or (direction = 1 and top = bottom and not counts_events)
        -- Staying at zero is no relative rise.
        when goal_kind = 'relative_change' and direction = 1 and top = 0 then false
        else direction * (top * unit * 1000000 - target_top * bottom) >= 0
    end as reaches_target
{%- endmacro %}

{# Attainment, from the columns of `point_progress`. #}
{% macro point_attainment() -%}
    case
        when goal_kind = 'level' and direction = -1 and top > 0 and not needs_any_improvement
            then {{ medicaid_p4p.truncated_ratio('target_top * bottom', 'top * unit * 1000000') }}
        when needs_any_improvement or asked <= 0 then case when reaches_target then 1 else 0 end
        else {{ medicaid_p4p.truncated_ratio('greatest(made, 0)', 'asked') }}
    end
{%- endmacro %}
