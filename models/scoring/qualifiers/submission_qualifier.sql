-- One entity's share for its successful submissions. No share means that they cannot be judged.
with counts as (
    select
        program_id,
        period_id,
        entity_id,
        count_if(outcome = 'successful') as successes,
        count_if(outcome = 'lines_not_supplied') as unjudged
    from {{ ref('submission_results') }}
    group by program_id, period_id, entity_id
)

select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    entities.qualifier_id,
    entities.weight,
    cast(counts.successes as decimal(18, 6)) as measured,
    case when counts.unjudged = 0 then steps.step_result end as share,
    false as is_open,
    case
        when counts.successes is null then 'no rows in submission'
        when counts.unjudged > 0 then 'a submitted file has no rows in submission_line'
        when steps.step_result is null then 'no step of the submission scale applies'
        else cast(counts.successes as string) || ' successful submissions'
    end as reason
from {{ ref('entity_qualifiers') }} as entities
left join counts on {{ same_entity('entities', 'counts') }}
left join {{ ref('scale_steps') }} as steps
    on {{ on_step('steps', 'entities.program_id', 'entities.scale_id', 'counts.successes') }}
where entities.qualifier_id = 'submissions'
