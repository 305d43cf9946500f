-- One member enrolled and attributed on some day of a period, with the first and last entity that they had in it.
select
    periods.period_key,
    covered.person_id,
    {{ earliest('covered.entity_id', 'covered.start_date') }} as first_entity_id,
    {{ latest('covered.entity_id', 'covered.start_date') }} as entity_id
from {{ ref('program_periods') }} as periods
inner join {{ ref('covered_spans') }} as covered
    on periods.program_id = covered.program_id
    and periods.end_date >= covered.start_date
    and periods.start_date <= covered.end_date
group by periods.period_key, covered.person_id
