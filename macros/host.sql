{# Living inside another dbt project, the host. docs/guides/dbt-package.md describes the variable `input_tables`. #}

{# The host's model, seed or source that `input_tables` names for a table, if any. dbt builds it first. #}
{% macro _named_relation(name) -%}
    {%- set tables = var('input_tables', none) or {} -%}
    {%- if tables is not mapping -%}
        {{ exceptions.raise_compiler_error('input_tables must map each table to where it is, as {eligibility: my_model}.') }}
    {%- elif name not in tables -%}
        {{ return(none) }}
    {%- endif -%}
    {%- set entry = tables[name] -%}
    {%- set keys = entry.keys() | sort if entry is mapping else [] -%}
    {%- if entry is string -%}
        {%- set relation = ref(project_name, entry) -%}
    {%- elif keys == ['model', 'package'] -%}
        {%- set relation = ref(entry.package, entry.model) -%}
    {%- elif keys == ['source', 'table'] and entry.source != 'input' -%}
        {%- set relation = source(entry.source, entry.table) -%}
    {%- else -%}
        {{ exceptions.raise_compiler_error(
            'input_tables.' ~ name ~ ' must be the name of a model or seed, {package: ..., model: ...} or '
            ~ '{source: ..., table: ...}. The source name `input` is taken: reach its tables with input_schema.') }}
    {%- endif -%}
    {%- if execute and medicaid_p4p._is_building() and not medicaid_p4p._column_names(relation) -%}
        {{ exceptions.raise_compiler_error(
            'input_tables.' ~ name ~ ' names ' ~ relation ~ ', which is not a table or view in the warehouse. Build it first.') }}
    {%- endif -%}
    {{ return(relation) }}
{%- endmacro %}

{# A host must be able to compile and document itself before its tables exist. #}
{% macro _is_building() -%}
    {{ return(flags.WHICH not in ('compile', 'generate')) }}
{%- endmacro %}

{# Stops the build where the host's setup would otherwise settle, without a word, on the wrong rows. #}
{% macro check_host_project() -%}
    {%- if execute and project_name != 'medicaid_p4p' -%}
        {%- set named = var('input_tables', none) or {} -%}
        {%- set nodes = graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed', 'snapshot']) | list -%}
        {%- set ours = nodes | selectattr('package_name', 'eq', 'medicaid_p4p') | list -%}
        {%- set sources = graph.sources.values() | selectattr('package_name', 'eq', 'medicaid_p4p') | list -%}
        {%- set inputs = sources | selectattr('source_name', 'eq', 'input') | map(attribute='name') | list -%}
        {%- set tables = inputs + ours | selectattr('resource_type', 'eq', 'seed') | map(attribute='name') | list -%}
        {%- set problems = [] -%}

        {%- for name in named if name not in tables -%}
            {%- do problems.append('input_tables.' ~ name ~ ' is not an input, contract or code-list table.') -%}
        {%- endfor -%}

        {#- Unless told otherwise, dbt gives a package the host's model or source of the same name in place of its own. -#}
        {%- for node in ours -%}
            {%- set asked = node.refs | rejectattr('package') | map(attribute='name') | list -%}
            {%- for parent in node.depends_on.nodes -%}
                {%- set kind, package, name = parent.split('.')[:3] -%}
                {%- if package != 'medicaid_p4p' and (parent | replace('.' ~ package ~ '.', '.medicaid_p4p.', 1) in graph.sources
                    if kind == 'source' else name in asked) -%}
                    {%- do problems.append(
                        parent ~ ' hides the one of that name in medicaid_p4p. In dbt_project.yml, under flags, set '
                        ~ 'require_ref_searches_node_package_before_root: true.') -%}
                {%- endif -%}
            {%- endfor -%}
        {%- endfor -%}

        {#- dbt knows nothing of a table found through input_schema, and may build it after it was read. -#}
        {%- for node in nodes if node.package_name != 'medicaid_p4p' and node.unique_id in selected_resources
            and node.schema | lower == var('input_schema', '') | lower and node.alias | lower in tables
            and node.alias | lower not in named and medicaid_p4p._is_building() -%}
            {%- do problems.append(
                node.unique_id ~ ' could be built after it is read. Name it in input_tables, as '
                ~ node.alias | lower ~ ': ' ~ node.name ~ '.') -%}
        {%- endfor -%}

        {%- if problems -%}
            {{ exceptions.raise_compiler_error(problems | unique | join('\n')) }}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}
