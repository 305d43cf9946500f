-- One component or qualifier whose weight and its siblings' do not add up.

-- Components share a funding of the same kind and amount. An entity has one pool, and no weight means all of it.
with fundings as (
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
