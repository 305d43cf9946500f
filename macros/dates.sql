{# Completed years. Someone born on February 29 turns a year older on March 1 of a common year. #}
{% macro age_on(birth_date, day) -%}
    (year({{ day }}) - year({{ birth_date }}) - case
        when month({{ day }}) * 100 + day({{ day }}) < month({{ birth_date }}) * 100 + day({{ birth_date }}) then 1 else 0
    end)
{%- endmacro %}

{# Stand-ins for "always" and "still open", far enough inside the calendar that adding days is safe. #}
{% macro distant_past() %}cast('1800-01-01' as date){% endmacro %}
{% macro distant_future() %}cast('9000-12-31' as date){% endmacro %}

{# Aggregate: the text `value` of the row with the earliest `day`; of several that day, the lowest. #}
{% macro earliest(value, day) -%}
    substr(min(cast({{ day }} as string) || {{ value }}), 11)
{%- endmacro %}

{# Aggregate: the text `value` of the row with the latest `day`; of several that day, the highest. #}
{% macro latest(value, day) -%}
    substr(max(cast({{ day }} as string) || {{ value }}), 11)
{%- endmacro %}

{# The day on which `age_on` first gives `age`. #}
{% macro birthday(birth_date, age) -%}
    {%- set anniversary = medicaid_p4p.add_months(birth_date, '12 * (' ~ age ~ ')') -%}
    ({{ anniversary }} + case when day({{ anniversary }}) = day({{ birth_date }}) then 0 else 1 end)
{%- endmacro %}

{# Null for what systems store where they have no date, such as 1901-01-01, the zero days of SAS and Unix, or 2099-12-31.
   No claim, record or report that a program reads is from outside these years. #}
{% macro real_date(day) -%}
    case when {{ day }} between cast('1980-01-01' as date) and cast('2069-12-31' as date) then {{ day }} end
{%- endmacro %}

{# Newborn care on the id of someone this old was given to their baby. #}
{% macro is_old_enough_to_give_birth(birth_date, day) %}{{ medicaid_p4p.age_on(birth_date, day) }} >= 10{% endmacro %}
