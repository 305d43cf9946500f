-- One component, or one measure of it, with a column for each term that rules declare.
-- A measure's own row of `component_terms` beats its component's, which beats the rule's default.
with holders as (
    select
        program_id,
        component_id,
        cast(null as string) as measure_id
    from {{ ref('stg_components') }}
    union all
    select
        program_id,
        component_id,
        measure_id
    from {{ ref('stg_program_measures') }}
),

chosen as (
    select
        holders.*,
        declared.term_id,
        coalesce(own.term_value, common.term_value, declared.default_value) as term_value
    from holders
    inner join {{ ref('stg_components') }} as components
        on holders.program_id = components.program_id and holders.component_id = components.component_id
    inner join {{ declared_terms() }} as declared on components.mechanism = declared.rule_id
    left join {{ ref('stg_component_terms') }} as own
        on holders.program_id = own.program_id
        and holders.measure_id = own.measure_id
        and declared.term_id = own.term_id
    left join {{ ref('stg_component_terms') }} as common
        on holders.program_id = common.program_id
        and holders.component_id = common.component_id
        and declared.term_id = common.term_id
        and common.measure_id is null
)

select
{%- for term_id, type in term_types().items() %}
    cast(max(case when term_id = '{{ term_id }}' then term_value end) as {{ type }}) as {{ term_id }},
    {%- endfor %}
    program_id,
    component_id,
    measure_id
from chosen
group by program_id, component_id, measure_id
