{# Schemas are named exactly as configured (`marts`, not `main_marts`). A project that imports this one keeps its own rule. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
