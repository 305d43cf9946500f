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
    terms.qualifier_id,
    terms.weight,
    cast(counts.successes as decimal(18, 6)) as measured,
    case when counts.unjudged = 0 then steps.step_result end as share,
    false as is_open,
    case
        when counts.successes is null then 'no rows in submission'
        when counts.unjudged > 0 then 'a submitted file has no rows in submission_line'
        when steps.step_result is null then 'no step of the submission scale applies'
        else cast(counts.successes as string) || ' successful submissions'
    end as reason
from {{ ref('period_entities') }} as entities
inner join {{ ref('stg_qualifiers') }} as terms
    on entities.program_id = terms.program_id and terms.qualifier_id = 'submissions'
left join counts
    on entities.program_id = counts.program_id
    and entities.period_id = counts.period_id
    and entities.entity_id = counts.entity_id
left join {{ ref('scale_steps') }} as steps
    on terms.program_id = steps.program_id
    and terms.scale_id = steps.scale_id
    and counts.successes >= steps.from_value
    and (counts.successes < steps.next_value or steps.next_value is null)
where entities.is_paid
