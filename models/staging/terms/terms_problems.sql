-- One contract or code-list row that is at odds with the others.
{{ config(materialized='view') }}

with known_options as (
    select
        family_id,
        option_id,
        min(option_value) as example
    from {{ ref('measure_options') }}
    group by family_id, option_id
),

-- Components share a funding of the same kind and amount. An entity has one pool, and no weight means all of it.
fundings as (
    select
        components.*,
        sum(coalesce(components.weight, case when components.funding = 'pool' then 1 end))
            over funded as total_weight,
        coalesce(programs.total_weight, 1) as stated_weight,
        bool_or(components.is_supplied) over (partition by components.program_id) as has_supplied_rows,
        bool_or(components.is_supplied) over funded as shares_supplied_rows,
        programs.source_file as program_file,
        programs.source_row as program_row
    from {{ ref('stg_components') }} as components
    inner join {{ ref('stg_programs') }} as programs on components.program_id = programs.program_id
    window funded as (
        partition by
            components.program_id, components.funding, case when components.funding <> 'pool' then components.amount end
    )
),

component_weights as (
    select
        *,
        -- A stated total need hold for only one of several fundings.
        total_weight <> stated_weight
        and not (total_weight = 1 and bool_or(total_weight = stated_weight) over (partition by program_id)) as is_wrong
    from fundings
),

qualifier_weights as (
    select
        *,
        sum(weight) over (partition by program_id) as total_weight
    from {{ ref('stg_qualifiers') }}
)

select
    chosen.source_file,
    chosen.source_row,
    case when known_options.option_id is null then 'option_id' else 'option_value' end as column_name,
    coalesce(
        'expected a value like ' || known_options.example,
        chosen.family_id || ' has no option "' || chosen.option_id || '"'
    ) as cause
from {{ ref('stg_measure_options') }} as chosen
left join known_options on chosen.family_id = known_options.family_id and chosen.option_id = known_options.option_id
where known_options.option_id is null
    or (known_options.example in ('true', 'false') and lower(chosen.option_value) not in ('true', 'false'))
    or ({{ matches('known_options.example', '-?[0-9]+') }} and not {{ matches('chosen.option_value', '-?[0-9]+') }})

union all

select
    chosen.source_file,
    chosen.source_row,
    'option_value' as column_name,
    chosen.family_id || ' has no rules called "' || chosen.option_value || '"' as cause
from {{ ref('stg_measure_options') }} as chosen
where chosen.option_id like '%rules'
    and not exists (
        select 1 from {{ ref('measure_options') }} as shipped
        where shipped.family_id = chosen.family_id
            and shipped.option_id = chosen.option_id
            and shipped.option_value = chosen.option_value
    )

union all

select
    windows.source_file,
    windows.source_row,
    'edition_id' as column_name,
    'measure_options does not set ' || known_options.option_id || ' for "' || windows.edition_id || '"' as cause
from {{ ref('stg_measure_windows') }} as windows
inner join known_options on windows.family_id = known_options.family_id
left join {{ ref('stg_measure_options') }} as chosen
    on windows.family_id = chosen.family_id
    and windows.edition_id = chosen.edition_id
    and known_options.option_id = chosen.option_id
where chosen.option_id is null

union all

select
    windows.source_file,
    windows.source_row,
    'family_id' as column_name,
    'no measure belongs to the family "' || windows.family_id || '"' as cause
from {{ ref('stg_measure_windows') }} as windows
where windows.family_id not in (select measures.family_id from {{ ref('stg_measures') }} as measures)

union all

select distinct
    case when has_supplied_rows then source_file else program_file end as source_file,
    case when has_supplied_rows then source_row else program_row end as source_row,
    case when has_supplied_rows then 'weight' else 'total_weight' end as column_name,
    'the ' || coalesce(funding || ' ', '') || 'weights of ' || program_id || ' add up to '
    || {{ percent_text('total_weight') }} || ', not ' || {{ percent_text('stated_weight') }}
    || '; if that is meant, set total_weight in programs' as cause
from component_weights
where is_wrong and (is_supplied or not shares_supplied_rows)

union all

select
    source_file,
    source_row,
    'weight' as column_name,
    'the weights of ' || program_id || ' add up to ' || {{ percent_text('total_weight') }} as cause
from qualifier_weights
where total_weight <> 1 and is_supplied

union all

select
    entries.source_file,
    entries.source_row,
    case when lists.list_id is null then 'list_id' else 'code_end' end as column_name,
    case
        when lists.list_id is null then '"' || entries.list_id || '" is not in code_lists'
        when entries.match_type = 'range' then 'a range needs an end that is not before its start'
        else 'only a range has an end'
    end as cause
from {{ ref('stg_code_list_entries') }} as entries
left join {{ ref('stg_code_lists') }} as lists on entries.list_id = lists.list_id
where lists.list_id is null
    or (entries.match_type = 'range') <> (entries.code_end is not null)
    or left(entries.code, length(entries.code_end)) > entries.code_end
{%- for program_id in var('programs', []) %}

    union all

    select
        '--program' as source_file,
        null as source_row,
        null as column_name,
        '"' || {{ text_literal(program_id) }} || '" is not one of ' || {{ list_text('program_id', ', ') }} as cause
    from {{ ref('stg_programs') }}
    having not bool_or(program_id = {{ text_literal(program_id) }})
{%- endfor %}
