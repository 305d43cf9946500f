-- One entity's compliance with its corrective action plans: all or nothing.
with plans as (
    select
        plans.*,
        plans.requested_date + cast(terms.threshold as integer) as submission_due_date,
        -- A step that is not done has failed only once the data reach past its deadline.
        records.as_of_date
    from {{ ref('stg_corrective_action') }} as plans
    inner join {{ ref('stg_qualifiers') }} as terms
        on plans.program_id = terms.program_id and terms.qualifier_id = 'corrective_actions'
    inner join {{ ref('record_horizons') }} as records
        on plans.program_id = records.program_id
        and plans.period_id = records.period_id
        and records.table_name = 'corrective_action'
),

judged as (
    select
        *,
        case
            when coalesce(submitted_date, as_of_date) > submission_due_date then 'was not submitted in time'
            when coalesce(completed_date, as_of_date) > completion_due_date then 'was not completed in time'
            when
                completed_date is not null and (approved_date is null or submitted_date is null)
                then 'was not approved'
        end as failure
    from plans
),

counts as (
    select
        program_id,
        period_id,
        entity_id,
        count(*) as plan_count,
        {{ list_text("'corrective action plan ' || plan_id || ' ' || failure") }} as failures,
        bool_or(completed_date is null) as has_open_plan,
        bool_or(completed_date is not null and completion_due_date is null) as lacks_deadline
    from judged
    group by program_id, period_id, entity_id
)

select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    entities.qualifier_id,
    entities.weight,
    cast(coalesce(counts.plan_count, 0) as decimal(18, 6)) as measured,
    cast(case
        when counts.failures is not null then 0
        when not {{ input_is_present('corrective_action') }} or counts.lacks_deadline then null
        else 1
    end as decimal(18, 6)) as share,
    coalesce(counts.has_open_plan and counts.failures is null, false) as is_open,
    case
        when not {{ input_is_present('corrective_action') }} then 'no corrective_action table'
        when counts.failures is not null then counts.failures
        when counts.lacks_deadline then 'a completed corrective action plan has no completion_due_date'
        when counts.has_open_plan then 'a corrective action plan is still open'
        else 'no corrective action is outstanding'
    end as reason
from {{ ref('entity_qualifiers') }} as entities
left join counts on {{ same_entity('entities', 'counts') }}
where entities.qualifier_id = 'corrective_actions'
