{# Aggregate: the status of a total of payments, which is no firmer than its weakest part. #}
{% macro overall_status(status) -%}
    case
        when bool_or({{ status }} = 'missing_input') then 'missing_input'
        when bool_or({{ status }} = 'provisional') then 'provisional'
        when bool_and({{ status }} = 'not_eligible') then 'not_eligible'
        else 'final'
    end
{%- endmacro %}

{# Aggregate: a total of dollars, which is unknown while any of them is. #}
{% macro known_total(amount) -%}
    cast(case when count({{ amount }}) = count(*) then sum({{ amount }}) end as decimal(18, 2))
{%- endmacro %}

{# A subquery of the ids of a shipped program and of those modeled on it, which share its marts. #}
{% macro programs_like(program_id) -%}
    (select program_id from {{ ref('stg_programs') }} where '{{ program_id }}' in (program_id, modeled_on))
{%- endmacro %}
