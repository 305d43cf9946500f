-- Is each entity's rate moving from one period to the next, such as Colorado's rolling quarters?
select
    rates.program_id,
    rates.entity_id,
    rates.measure_id,
    rates.period_id,
    rates.denominator,
    rates.rate,
    rates.rate - lag(rates.rate) over (
        partition by rates.program_id, rates.entity_id, rates.measure_id order by periods.end_date, periods.period_id
    ) as change_from_previous
from {{ ref('measure_rates') }} as rates
inner join {{ ref('program_periods') }} as periods
    on rates.program_id = periods.program_id and rates.period_id = periods.period_id
where rates.source = 'computed'
order by rates.program_id, rates.entity_id, rates.measure_id, periods.end_date
