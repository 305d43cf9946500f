-- How long after a discharge or ED visit does follow-up come? A crowd on days 8 to 10 is the cheapest gain there is.
select
    program_id,
    period_id,
    measure_id,
    {{ days_between('index_date', 'evidence_date') }} as days_to_follow_up,
    count(*) as events
from {{ ref('measure_members') }}
where in_numerator and measure_id in ('fuh_30', 'fua_30', 'fum_30')
group by program_id, period_id, measure_id, days_to_follow_up
order by program_id, period_id, measure_id, days_to_follow_up
