-- One result that one payment rests on.
with recomputed as (
    select
        components.program_id,
        components.period_id,
        components.entity_id,
        components.component_id,
        rates.measure_id,
        rates.period_id as result_period_id,
        rates.source,
        cast(case when rates.is_known then rates.numerator end as bigint) as numerator,
        cast(case when rates.is_known then rates.denominator end as bigint) as denominator
    from {{ ref('component_rates') }} as rates
    inner join {{ ref('entity_components') }} as components on rates.payment_id = components.payment_id
)

{{ keep_closed('recomputed') }}
