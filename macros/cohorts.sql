{# An active member is enrolled on every day of the period of `windows`. A baseline period takes every member, unless
   `in_baseline` holds. #}
{% macro is_active(person, in_baseline='false') -%}
    ((windows.is_baseline and {{ in_baseline }} is not true) or {{ medicaid_p4p.continuously_enrolled(
        person, 'windows.period_start', 'windows.period_end') }})
{%- endmacro %}
