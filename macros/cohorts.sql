{# An active member is enrolled on every day of the period. `windows` is a row of `cohort_windows`. #}
{% macro is_active(person, windows) -%}
    (not {{ windows }}.tests_active or {{ medicaid_p4p.continuously_enrolled(
        person, windows ~ '.period_start', windows ~ '.period_end') }})
{%- endmacro %}
