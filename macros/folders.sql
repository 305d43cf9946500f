{# A measure or a payment rule is a folder that no other file names. Its models say in their `meta` what they give,
   and the model that collects that kind of row finds them here. docs/development.md lists the kinds. #}

{# The relations of the models that give `kind`, in any project, less those that this build leaves out. #}
{% macro models_that_give(kind) -%}
    {%- set relations = [] -%}
    {%- for package, name in medicaid_p4p._givers(kind) | sort if medicaid_p4p.is_built(name) -%}
        {%- do relations.append(ref(package, name)) -%}
    {%- endfor -%}
    {{ return(relations) }}
{%- endmacro %}

{# `p4p` builds only what the chosen programs need, and names the rest in the variable `left_out`. #}
{% macro is_built(name) %}{{ return(not (execute and name in var('left_out', []))) }}{% endmacro %}

{# The rows of every model that gives `kind`, under `columns`, a map of names to types. Those in `optional` read as
   empty where a model lacks them. #}
{% macro collected(kind, columns, optional=[]) -%}
(
    select {% for name, type in columns.items() %}cast(null as {{ type }}) as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    where 1 = 0
    {%- for relation in medicaid_p4p.models_that_give(kind) %}
    {%- set present = medicaid_p4p._column_names(relation) if execute else [] %}
    {%- for name in columns if present and name not in present and name not in optional %}
        {{ exceptions.raise_compiler_error(relation.identifier ~ ' gives ' ~ kind ~ ', and so needs the column ' ~ name ~ '.') }}
    {%- endfor %}
    union all
    select {% for name, type in columns.items() -%}
        cast({{ name if name in present or name not in optional else 'null' }} as {{ type }}){{ ', ' if not loop.last }}
    {%- endfor %}
    from {{ relation }}
    {%- endfor %}
)
{%- endmacro %}

{# The `meta` of each model that has the key `key`, with its `name` and `package`. None are known until execution. #}
{% macro declarations(key) -%}
    {%- set found = [] -%}
    {%- for node in (graph.nodes.values() if execute else []) if node.resource_type == 'model' and key in node.config.meta -%}
        {%- do found.append({'name': node.name, 'package': node.package_name, 'meta': node.config.meta}) -%}
    {%- endfor -%}
    {{ return(found | sort(attribute='name')) }}
{%- endmacro %}

{# dbt fixes the order of models while it parses, when it has no graph yet, so then the YAML files that it has read
   are searched. That is not a public part of dbt: the graph has the last word, and any difference stops the build. #}
{% macro _givers(kind) -%}
    {%- set givers = [] -%}
    {%- if execute -%}
        {%- for node in medicaid_p4p.declarations('gives') if medicaid_p4p._gives(node.meta, kind) -%}
            {%- if 'model.' ~ node.package ~ '.' ~ node.name not in model.depends_on.nodes -%}
                {{ exceptions.raise_compiler_error(
                    node.name ~ ' is new since dbt last parsed ' ~ model.name ~ ', or has `gives` outside its YAML file. '
                    ~ 'Run once with --no-partial-parse.') }}
            {%- endif -%}
            {%- do givers.append((node.package, node.name)) -%}
        {%- endfor -%}
    {%- else -%}
        {%- for file in builtins.ref.manifest.files.values() if file.parse_file_type == 'schema' -%}
            {%- for declared in file.dfy.get('models') or [] -%}
                {%- set settings = declared.get('config') or {} -%}
                {%- if settings.get('enabled', true) and medicaid_p4p._gives(settings.get('meta') or {}, kind) -%}
                    {%- do givers.append((file.project_name, declared.name)) -%}
                {%- endif -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endif -%}
    {{ return(givers) }}
{%- endmacro %}

{% macro _gives(meta, kind) -%}
    {%- set gives = meta.get('gives', []) -%}
    {{ return(kind == gives if gives is string else kind in gives) }}
{%- endmacro %}

{# The declared columns of the model being built, with no rows. #}
{% macro no_rows() -%}
    select
        {%- for column in model.columns.values() %}
        cast(null as {{ column.data_type }}) as {{ column.name }}{{ ',' if not loop.last }}
        {%- endfor %}
    where 1 = 0
{%- endmacro %}
