-- One member of one intervention in one measure, with their outcome. It is null outside the measure's denominator.
select
    picked.program_id,
    picked.period_id,
    coalesce(max(results.entity_id), in_period.entity_id) as entity_id,
    picked.intervention_id,
    picked.measure_id,
    measures.family_id,
    picked.person_id,
    picked.arm,
    picked.had_gap,
    not bool_or(results.has_gap) as is_met
from {{ ref('stg_intervention_group') }} as picked
inner join {{ ref('program_periods') }} as periods
    on picked.program_id = periods.program_id and picked.period_id = periods.period_id
inner join {{ ref('stg_measures') }} as measures on picked.measure_id = measures.measure_id
left join {{ ref('period_members') }} as in_period
    on periods.period_key = in_period.period_key and picked.person_id = in_period.person_id
left join {{ ref('known_results') }} as results
    on picked.program_id = results.program_id
    and picked.period_id = results.period_id
    and picked.measure_id = results.measure_id
    and picked.person_id = results.person_id
group by
    picked.program_id, picked.period_id, in_period.entity_id, picked.intervention_id, picked.measure_id,
    measures.family_id, picked.person_id, picked.arm, picked.had_gap
