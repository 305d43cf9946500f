-- One result that one payment rests on. A reporting level can rest on other periods than the one paid.
with level_periods as (
    select distinct
        payment_id,
        result_period_id
    from {{ ref('component_levels') }}
)

select
    components.payment_id,
    rates.program_id,
    rates.period_id,
    rates.measure_id,
    rates.source,
    rates.is_known,
    rates.numerator is not null as has_counts
from {{ ref('entity_components') }} as components
left join level_periods on components.payment_id = level_periods.payment_id
inner join {{ ref('scored_rates') }} as rates
    on components.program_id = rates.program_id
    and coalesce(level_periods.result_period_id, components.period_id) = rates.period_id
    and components.entity_id = rates.entity_id
    and components.component_id = rates.component_id
-- Points that are waived rest on no result.
where not exists (
        select 1 from {{ ref('program_periods') }} as waived
        where waived.program_id = rates.program_id
            and waived.period_id = rates.period_id
            and waived.waiver_checklist_id is not null
            and rates.scoring_method = 'points'
    )
