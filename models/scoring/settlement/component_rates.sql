-- One result that one payment rests on: its own measures, those of any component whose rank it is paid for, and any
-- others that its rule names. Where the rule names periods for the payment's own measures, they replace the paid one.
with named as (
    select distinct
        payment_id,
        result_period_id,
        result_component_id
    from {{ collected('other_results', {
        'scenario_id': 'string', 'payment_id': 'string', 'result_period_id': 'string', 'result_component_id': 'string',
    }, optional=['scenario_id']) }} as given
    where coalesce(scenario_id, 'settled') = 'settled' and result_period_id is not null
),

asked as (
    select * from named
    union
    select
        components.payment_id,
        components.period_id as result_period_id,
        components.component_id as result_component_id
    from {{ ref('entity_components') }} as components
    left join named on components.payment_id = named.payment_id and components.component_id = named.result_component_id
    where named.payment_id is null
    union
    select
        payment_id,
        period_id as result_period_id,
        ranked_component_id as result_component_id
    from {{ ref('ranked_components') }}
)

select
    asked.payment_id,
    rates.program_id,
    rates.period_id,
    rates.measure_id,
    rates.source,
    rates.is_known,
    rates.numerator,
    rates.denominator,
    rates.numerator is not null as has_counts
from asked
inner join {{ ref('entity_components') }} as paid on asked.payment_id = paid.payment_id
inner join {{ own_and_look_back_rates() }} as rates
    on paid.program_id = rates.program_id
    and asked.result_period_id = rates.period_id
    and paid.entity_id = rates.entity_id
    and asked.result_component_id = rates.component_id
    and (asked.result_period_id <> paid.period_id) = rates.is_look_back
-- Points that are waived rest on no result.
where not exists (
        select 1 from {{ ref('program_periods') }} as waived
        where waived.program_id = rates.program_id
            and waived.period_id = rates.period_id
            and waived.waiver_checklist_id is not null
            and rates.scoring_method = 'points'
    )
