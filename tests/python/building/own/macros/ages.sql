{% macro is_old_enough(age) %}{{ age }} >= windows.min_age{% endmacro %}
