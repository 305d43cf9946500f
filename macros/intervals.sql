{# One end (`side` is -1 or 1) of the 95% score interval of count / size: Wilson's for a proportion, and its Poisson
   counterpart for events. It uses only operations that IEEE 754 defines exactly, so every engine gives the same digits. #}
{% macro interval_end(count, size, counts_events, side) -%}
    {%- set z = 'cast(1.959964 as double)' -%}
    {%- set x = 'cast(' ~ count ~ ' as double)' -%}
    {%- set n = 'cast(nullif(' ~ size ~ ', 0) as double)' -%}
    {%- set value -%}
        case
            when {{ counts_events }} then ({{ x }} + {{ z }} * {{ z }} / 2 + {{ side }} * {{ z }} * sqrt({{ x }} + {{ z }} * {{ z }} / 4)) / {{ n }}
            when {{ x }} <= {{ n }} then (
                {{ x }} + {{ z }} * {{ z }} / 2 + {{ side }} * {{ z }} * sqrt({{ x }} * ({{ n }} - {{ x }}) / {{ n }} + {{ z }} * {{ z }} / 4)
            ) / ({{ n }} + {{ z }} * {{ z }})
        end
    {%- endset -%}
    {{ medicaid_p4p.from_millionths('floor((' ~ value ~ ') * 1000000 + 0.5)') }}
{%- endmacro %}
