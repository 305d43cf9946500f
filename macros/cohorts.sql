{# An active member is enrolled on every day of the period. `windows` is a row of `cohort_windows`. #}
{% macro is_active(person, windows) -%}
    (({{ windows }}.is_baseline and {{ windows }}.active_in_baseline is not true) or {{ medicaid_p4p.continuously_enrolled(
        person, windows ~ '.period_start', windows ~ '.period_end') }})
{%- endmacro %}
