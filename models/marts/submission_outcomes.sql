-- One encounter data submission.
with recomputed as (
    select
        results.program_id,
        results.period_id,
        results.entity_id,
        results.submission_id,
        results.line_count,
        results.outcome
    from {{ ref('submission_results') }} as results
    inner join {{ ref('program_periods') }} as periods
        on results.program_id = periods.program_id and results.period_id = periods.period_id
)

{{ keep_closed('recomputed') }}
