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
