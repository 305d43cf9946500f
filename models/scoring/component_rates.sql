-- One result that one payment rests on: its own measures, and those of any component whose rank it is paid for.
-- A reporting level can rest on other periods than the one paid, and an improvement on the period before.
with level_periods as (
    select distinct
        payment_id,
        result_period_id
    from {{ ref('component_levels') }}
),

bases as (
    select
        components.payment_id,
        components.program_id,
        coalesce(level_periods.result_period_id, components.period_id) as period_id,
        components.entity_id,
        components.component_id
    from {{ ref('entity_components') }} as components
    left join level_periods on components.payment_id = level_periods.payment_id

    union all

    select
        payment_id,
        program_id,
        period_id,
        entity_id,
        ranked_component_id as component_id
    from {{ ref('ranked_components') }}

    union all

    select
        gains.payment_id,
        gains.program_id,
        gains.previous_period_id as period_id,
        gains.entity_id,
        gains.ranked_component_id as component_id
    from {{ ref('rank_gains') }} as gains
    inner join {{ ref('improvement_pmpms') }} as improvements on gains.payment_id = improvements.payment_id
    where improvements.rests_on_previous
)

select
    bases.payment_id,
    rates.program_id,
    rates.period_id,
    rates.measure_id,
    rates.source,
    rates.is_known,
    rates.numerator,
    rates.denominator,
    rates.numerator is not null as has_counts
from bases
inner join {{ ref('entity_components') }} as paid on bases.payment_id = paid.payment_id
inner join {{ own_and_look_back_rates() }} as rates
    on {{ same_entity('bases', 'rates', ['component_id']) }}
    and (bases.period_id <> paid.period_id) = rates.is_look_back
-- Points that are waived rest on no result.
where not exists (
        select 1 from {{ ref('program_periods') }} as waived
        where waived.program_id = rates.program_id
            and waived.period_id = rates.period_id
            and waived.waiver_checklist_id is not null
            and rates.scoring_method = 'points'
    )
