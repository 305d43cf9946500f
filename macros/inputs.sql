{# Reading input. Each table's columns are declared once, in models/staging/sources or beside its seed;
   `p4p` reads the same declarations to check files. #}

{# The table `name` with every declared column, typed; a column or optional table that is absent reads as empty.
   In the demo it is the seed `demo_<name>`, or empty when `demo` is false. #}
{% macro input_table(name, demo=true) -%}
    {%- set relation = medicaid_p4p._input_relation(name, demo) -%}
    {%- if execute -%}
        {%- set table = medicaid_p4p.declared_table(name) -%}
        {%- set present = medicaid_p4p._column_names(relation) -%}
        {%- set is_demo = medicaid_p4p.is_demo() -%}
        {%- if table.required and not present and not is_demo and medicaid_p4p._is_building() -%}
            {{ exceptions.raise_compiler_error('The required input table ' ~ (relation or name) ~ ' does not exist.') }}
        {%- endif -%}
        ({{ medicaid_p4p._typed_rows(table, relation if present or (is_demo and demo) else none, present) }})
    {%- endif -%}
{%- endmacro %}

{# Whether the table was supplied at all, even with no rows. #}
{% macro input_is_present(name) -%}
    {%- set relation = medicaid_p4p._input_relation(name, true) -%}
    {{ 'true' if execute and medicaid_p4p._column_names(relation) else 'false' }}
{%- endmacro %}

{# The numbered columns `<prefix>1`, `<prefix>2`, ... as one space-separated text. Joining empty columns is most of
   the cost of reading a claim, so only those that the table has are named, and the later ones only where they are used. #}
{% macro joined_columns(name, prefix) -%}
    {%- set relation = medicaid_p4p._input_relation(name, true) -%}
    {%- set columns = [] -%}
    {%- if execute -%}
        {%- set present = medicaid_p4p._column_names(relation) -%}
        {%- for column in medicaid_p4p.declared_table(name).columns if column.name.startswith(prefix)
            and column.name[prefix | length:].isdigit() and column.name in present -%}
            {%- do columns.append(column.name) -%}
        {%- endfor -%}
    {%- endif -%}
    {%- if not columns -%}
        ''
    {%- elif columns | length <= 4 -%}
        concat_ws(' ', {{ columns | join(', ') }})
    {%- else -%}
        case when coalesce({{ columns[4:] | join(', ') }}) is null then concat_ws(' ', {{ columns[:4] | join(', ') }})
            else concat_ws(' ', {{ columns | join(', ') }}) end
    {%- endif -%}
{%- endmacro %}

{# The shipped rows of a contract or code-list seed, with the user's table of the same name laid over them.
   A user's rows replace every shipped row that shares their `replaced_by` columns (by default, the key). #}
{% macro terms_table(name) -%}
    {%- set seed = ref('medicaid_p4p', name) -%}
    {%- set named = medicaid_p4p._named_relation(name) -%}
    {%- if execute -%}
        {%- set table = medicaid_p4p.declared_table(name) -%}
        {%- set relation = named or (none if var('input_schema', none) is none else api.Relation.create(
            database=var('input_database', seed.database), schema=var('input_schema'), identifier=name)) -%}
        {%- set present = medicaid_p4p._column_names(relation) -%}
        {%- set shipped = medicaid_p4p._typed_rows(table, seed, table.columns | map(attribute='name') | list) -%}
        (
            select shipped.*, false as is_supplied from ({{ shipped }}) as shipped
            {%- if present %}
            {%- set supplied = medicaid_p4p._typed_rows(table, relation, present) %}
            where not exists (
                select 1 from ({{ supplied }}) as supplied
                where {% for column in table.replaced_by -%}
                    supplied.{{ column }} is not distinct from shipped.{{ column }}{{ ' and ' if not loop.last }}
                {%- endfor %}
            )
            union all
            select supplied.*, true as is_supplied from ({{ supplied }}) as supplied
            {%- endif %}
        )
    {%- endif -%}
{%- endmacro %}

{# The declaration of an input table or a seed, in one shape. Only at execution: it reads dbt's graph. #}
{% macro declared_table(name) -%}
    {%- set node = graph.sources.get('source.medicaid_p4p.input.' ~ name) or graph.nodes['seed.medicaid_p4p.' ~ name] -%}
    {%- set meta = node.config.meta -%}
    {%- set columns = [] -%}
    {%- for column in node.columns.values() -%}
        {%- set rules = column.config.meta -%}
        {%- for number in range(1, rules.get('numbered_to', 1) + 1) -%}
            {%- do columns.append({
                'name': column.name[:-1] ~ number if 'numbered_to' in rules else column.name,
                'type': column.data_type or node.config.column_types[column.name],
                'required': rules.get('required', false),
                'aliases': rules.get('aliases', []),
                'refers_to': rules.get('refers_to'),
                'rules': rules,
            }) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return({
        'name': name, 'columns': columns, 'required': meta.get('required', false),
        'key': meta.get('key', []), 'replaced_by': meta.get('replaced_by', meta.get('key', [])),
    }) }}
{%- endmacro %}

{% macro is_demo() -%}
    {{ return(var('input_schema', none) is none and not var('input_tables', none)) }}
{%- endmacro %}

{% macro _input_relation(name, demo) -%}
    {%- if medicaid_p4p.is_demo() -%}
        {{ return(ref('demo_' ~ name) if demo else none) }}
    {%- endif -%}
    {{ return(medicaid_p4p._named_relation(name) or (none if var('input_schema', none) is none else source('input', name))) }}
{%- endmacro %}

{% macro _column_names(relation) -%}
    {{ return(adapter.get_columns_in_relation(relation) | map(attribute='name') | map('lower') | list if relation else []) }}
{%- endmacro %}

{# In a table with a key, a row sent twice is read once; rows that share a key and differ are an input problem. #}
{% macro _typed_rows(table, relation, present) -%}
    {%- set rows -%}
        select
            {%- for column in table.columns %}
            {%- set found = ([column.name] + column.aliases) | select('in', present) | first %}
            {%- if not found and column.required and present %}
                {{ exceptions.raise_compiler_error(table.name ~ ': the required column ' ~ column.name ~ ' is missing.') }}
            {%- elif not found %}
            cast(null as {{ column.type }})
            {%- elif column.type == 'string' and 'is_trimmed' not in present %}
            nullif(trim(cast({{ found }} as string)), '')
            {%- else %}
            cast({{ found }} as {{ column.type }})
            {%- endif %} as {{ column.name }},
            {%- endfor %}
            {{ 'cast(source_file as string)' if 'source_file' in present else "'" ~ table.name ~ "'" }} as source_file,
            cast({{ 'source_row' if 'source_row' in present else 'null' }} as bigint) as source_row
        {{ 'from ' ~ relation if relation else 'where 1 = 0' }}
    {%- endset -%}
    {%- if table.key -%}
        {%- set names = table.columns | map(attribute='name') | join(', ') -%}
        select {{ names }}, source_file, source_row
        from (
            select *, row_number() over (partition by {{ names }} order by source_file, source_row) as copy_number
            from ({{ rows }}) as typed
        ) as copies
        where copy_number = 1
    {%- else -%}
        {{ rows }}
    {%- endif -%}
{%- endmacro %}

{# Rows of `stg_<name>` that repeat its key, break a column's rule or name something that no table defines, as rows
   of `input_problems`. #}
{% macro declared_problems(name) -%}
    {%- set staged = ref('stg_' ~ name) -%}
    {%- if execute -%}
        {%- set table = medicaid_p4p.declared_table(name) -%}
        select source_file, source_row, '{{ table.key | join(", ") }}' as column_name,
            'another row has the same key and different values' as cause
        from (select *, count(*) over (partition by {{ table.key | join(', ') }}) as rows_with_key from {{ staged }}) as keyed
        where rows_with_key > 1
        {%- set faults = medicaid_p4p._column_faults(table) %}
        {%- if faults %}
        union all
        select source_file, source_row,
            case {% for column, is_wrong, cause in faults %} when {{ is_wrong }} then '{{ column }}'{% endfor %} end,
            case {% for column, is_wrong, cause in faults %} when {{ is_wrong }} then '{{ cause }}'{% endfor %} end
        from {{ staged }}
        where {{ faults | map(attribute=1) | join(' or ') }}
        {%- endif %}
        {%- for column in table.columns if column.refers_to %}
        {%- set parent = column.refers_to %}
        {%- set parent_key = medicaid_p4p.declared_table(parent).key %}
        union all
        select source_file, source_row, '{{ column.name }}' as column_name,
            '"' || {{ column.name }} || '" is not in {{ parent }}' as cause
        from {{ staged }} as child
        where child.{{ column.name }} is not null and not exists (
            select 1 from {{ staged.replace_path(identifier='stg_' ~ parent) }} as parent
            where parent.{{ parent_key[-1] }} = child.{{ column.name }}
                {%- for shared in parent_key[:-1] %} and parent.{{ shared }} = child.{{ shared }}{% endfor %}
        )
        {%- endfor %}
    {%- endif -%}
{%- endmacro %}

{# The rules of a program's own rows that `p4p` applies as it reads a file, for tables that come some other way. #}
{% macro _column_faults(table) -%}
    {%- set faults = [] -%}
    {%- for column in table.columns if 'program_id' in table.key -%}
        {%- set name, rules = column.name, column.rules -%}
        {%- for applies, is_wrong, cause in [
            (column.required and not rules.get('may_be_empty'), name ~ ' is null', 'is required'),
            ('min' in rules, name ~ ' < ' ~ rules.get('min'), 'must be at least ' ~ rules.get('min')),
            ('max' in rules, name ~ ' > ' ~ rules.get('max'), 'must be at most ' ~ rules.get('max')),
            ('not_before' in rules, name ~ ' < ' ~ rules.get('not_before'), 'is before ' ~ rules.get('not_before')),
            ('values' in rules, name ~ " not in ('" ~ rules.get('values', []) | join("', '") ~ "')",
                'expected one of ' ~ rules.get('values', []) | join(', ')),
        ] if applies -%}
            {%- do faults.append((name, is_wrong, cause)) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(faults) }}
{%- endmacro %}
