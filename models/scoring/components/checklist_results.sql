-- One checklist of one entity in one period, and any `doubt` that could change its outcome.
-- Completeness is unknown while nobody has attested anything for the period, unless the user says that is so.
{%- set doubts = ['an assumed due date', 'no quantity in attestation', 'no row in attestation', 'not yet past due'] %}
with alternatives as (
    select
        program_id,
        period_id,
        entity_id,
        checklist_id,
        any_of,
        bool_or(outcome = 'met') as is_met,
        bool_or(outcome = 'met' and doubt is null) or count(doubt) = 0 as is_settled,
        min(doubt) as doubt
    from {{ ref('requirement_results') }}
    group by program_id, period_id, entity_id, checklist_id, any_of
),

attested_periods as (
    select
        program_id,
        period_id
    from {{ ref('stg_attestation') }}

    union

    select
        program_id,
        period_id
    from {{ ref('record_horizons') }}
    where table_name = 'attestation' and is_complete
)

select
    alternatives.program_id,
    alternatives.period_id,
    alternatives.entity_id,
    alternatives.checklist_id,
    case when count(attested_periods.period_id) > 0 then bool_and(alternatives.is_met) end as is_complete,
    {{ list_text('case when not alternatives.is_met then alternatives.any_of end', ', ') }} as unmet,
    -- One requirement that has failed for good settles the rest.
    case
        when not bool_or(alternatives.is_settled and not alternatives.is_met)
            then nullif(concat_ws(
                    '; '
                    {%- for doubt in doubts -%}
                        ,
                        '{{ doubt }} (' || {{ list_text(
                        "case when not alternatives.is_settled and alternatives.doubt = '" ~ doubt ~ "' then alternatives.any_of end",
                        ', '
                    ) }} || ')'
                    {%- endfor %}
                ), '')
    end as doubt
from alternatives
left join attested_periods
    on alternatives.program_id = attested_periods.program_id and alternatives.period_id = attested_periods.period_id
group by alternatives.program_id, alternatives.period_id, alternatives.entity_id, alternatives.checklist_id
