-- One thing that one payment level asks of one entity.
with recomputed as (
    select
        tests.program_id,
        tests.period_id,
        tests.entity_id,
        tests.component_id,
        tests.tier,
        tests.basis,
        tests.measure_id,
        tests.result_period_id,
        tests.threshold,
        tests.benchmark,
        tests.is_placeholder,
        tests.target,
        cast(case when tests.is_known then tests.numerator end as bigint) as numerator,
        cast(case when tests.is_known then tests.denominator end as bigint) as denominator,
        tests.rate_decimals,
        cast(tests.scored_value as decimal(18, 6)) as scored_value,
        tests.is_met,
        levels.is_reached,
        levels.is_paid as is_highest_reached,
        {{ to_cents('levels.amount') }} as level_amount
    from {{ ref('level_tests') }} as tests
    inner join {{ ref('level_results') }} as levels
        on tests.scenario_id = levels.scenario_id and tests.payment_id = levels.payment_id and tests.tier = levels.tier
    where tests.scenario_id = 'settled'
)

{{ keep_closed('recomputed') }}
