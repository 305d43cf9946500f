-- One entity's share for its successful submissions. No share means that they cannot be judged.
-- It is open while a submission that has no row, or is not yet past due, could raise it.
with counts as (
    select
        entities.program_id,
        entities.period_id,
        entities.entity_id,
        entities.qualifier_id,
        entities.weight,
        entities.scale_id,
        records.is_complete or max(count(results.submission_id)) over (
            partition by entities.program_id, entities.period_id
        ) > 0 as has_records,
        count(case when results.outcome = 'successful' then 1 end) as successes,
        count(case when results.outcome = 'lines_not_supplied' then 1 end) as unjudged,
        count(case when results.outcome = 'not_submitted' and results.due_date >= records.as_of_date then 1 end)
            as not_yet_due,
        case
            -- A submission with no row may be due as late as any of the period's, and not before its claims run out.
            when records.is_complete and records.as_of_date > greatest(
                    coalesce(periods.runout_date, periods.end_date),
                    max(max(results.due_date)) over (partition by entities.program_id, entities.period_id)
                ) then 0
            -- Where the contract does not say how many are due, any number may be missing.
            when entities.threshold is not null then greatest(entities.threshold - count(results.submission_id), 0)
        end as unheard_of
    from {{ ref('entity_qualifiers') }} as entities
    inner join {{ ref('program_periods') }} as periods
        on entities.program_id = periods.program_id and entities.period_id = periods.period_id
    inner join {{ ref('record_horizons') }} as records
        on periods.period_key = records.period_key and records.table_name = 'submission'
    left join {{ ref('submission_results') }} as results on {{ same_entity('entities', 'results') }}
    where entities.qualifier_id = 'submissions'
    group by
        entities.program_id, entities.period_id, entities.entity_id, entities.qualifier_id, entities.weight,
        entities.scale_id, entities.threshold, periods.runout_date, periods.end_date,
        records.is_complete, records.as_of_date
),

shares as (
    select
        counts.*,
        steps.step_result,
        coalesce(at_best.step_result > steps.step_result, false) as is_open
    from counts
    left join {{ ref('scale_steps') }} as steps
        on {{ on_step('steps', 'counts.program_id', 'counts.scale_id', 'counts.successes') }}
    left join {{ ref('scale_steps') }} as top_step
        on counts.program_id = top_step.program_id
        and counts.scale_id = top_step.scale_id
        and top_step.next_value is null
    left join {{ ref('scale_steps') }} as at_best
        on {{ on_step(
            'at_best', 'counts.program_id', 'counts.scale_id',
            'coalesce(counts.successes + counts.not_yet_due + counts.unheard_of, top_step.from_value)'
        ) }}
)

select
    program_id,
    period_id,
    entity_id,
    qualifier_id,
    weight,
    cast(case when has_records then successes end as decimal(18, 6)) as measured,
    case when has_records and unjudged = 0 then step_result end as share,
    is_open,
    case
        when not has_records then 'no rows in submission'
        when unjudged > 0 then 'a submitted file has no rows in submission_line'
        when step_result is null then 'no step of the submission scale applies'
        else cast(successes as string) || ' successful submissions' || case
                when not is_open then ''
                when coalesce(unheard_of > 0, true) then ', and others have no row in submission'
                else ', and others are not yet past due'
            end
    end as reason
from shares
