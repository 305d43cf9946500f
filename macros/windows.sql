{# The windows of one measure family, or of a list of them, with each option of the window's edition as a typed column. #}
{% macro windows_with_options(families, options) -%}
    {%- set columns = ['window_id', 'period_key', 'program_id', 'period_id', 'family_id', 'edition_id',
                       'period_start', 'period_end', 'event_start', 'event_end'] -%}
    select
        windows.{{ columns | join(', windows.') }}
        {%- for name, type in options.items() %},
        cast(max(case when chosen.option_id = '{{ name }}' then chosen.option_value end) as {{ type }}) as {{ name }}
        {%- endfor %}
    from {{ ref('windows') }} as windows
    left join {{ ref('stg_measure_options') }} as chosen
        on windows.family_id = chosen.family_id and windows.edition_id = chosen.edition_id
    where windows.family_id in ('{{ ([families] if families is string else families) | join("', '") }}')
    group by windows.{{ columns | join(', windows.') }}
{%- endmacro %}

{# Of `families`, a map from models to the measure families that they serve, the models that this build has a window for.
   A model that reads only those, and has the map as its meta `families`, lets `p4p run --program` leave out the rest. #}
{% macro models_in_use(families) -%}
    {%- set windows = ref('windows') -%}
    {%- if not (execute and var('programs', []) and flags.WHICH in ('build', 'run')) -%}
        {{ return(families | list) }}
    {%- endif -%}
    {%- set in_use = run_query('select distinct family_id from ' ~ windows).columns[0].values() | list -%}
    {%- set models = [] -%}
    {%- for name, served in families.items() if served | select('in', in_use) | list -%}
        {%- do models.append(name) -%}
    {%- endfor -%}
    {{ return(models) }}
{%- endmacro %}

{# The declared columns of the model being built, with no rows. #}
{% macro no_rows() -%}
    select
        {%- for column in model.columns.values() %}
        cast(null as {{ column.data_type }}) as {{ column.name }}{{ ',' if not loop.last }}
        {%- endfor %}
    where 1 = 0
{%- endmacro %}
