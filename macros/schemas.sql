{# On its own, this project names its schemas plainly: `marts`, not `main_p4p_marts`. dbt dispatches to this macro only
   then. A project that imports this one applies its own rule, and the prefix keeps the two sets of tables apart. #}
{% macro default__generate_schema_name(custom_schema_name, node) -%}
    {{ (custom_schema_name or target.schema).removeprefix('p4p_') }}
{%- endmacro %}
