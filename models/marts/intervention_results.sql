-- One intervention's result in one measure, beside its control group's.
with counts as (
    select
        program_id,
        period_id,
        entity_id,
        intervention_id,
        measure_id,
        count(*) as members_screened
        {%- for arm in ['intervention', 'control'] -%}
            ,
            count(case when arm = '{{ arm }}' then 1 end) as {{ arm }}_members,
            count(case when arm = '{{ arm }}' then is_met end) as {{ arm }}_measured,
            count(case when arm = '{{ arm }}' and is_met then 1 end) as {{ arm }}_met,
            count(case when arm = '{{ arm }}' and is_met and had_gap then 1 end) as {{ arm }}_improved
        {%- endfor %}
    from {{ ref('intervention_members') }}
    group by program_id, period_id, entity_id, intervention_id, measure_id
)

select
    *,
    cast(intervention_met as double) / nullif(intervention_measured, 0) as intervention_rate,
    cast(control_met as double) / nullif(control_measured, 0) as control_rate
from counts
