-- One encounter data submission, with the first reason, if any, that it did not succeed.
{%- set digits = "replace(lines.service_date, '-', '')" %}
with lines as (
    select
        lines.*,
        files.submitted_date,
        files.due_date,
        case
            when {{ matches('lines.service_date', '[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{8}') }}
                then try_cast(
                        left({{ digits }}, 4) || '-' || substr({{ digits }}, 5, 2) || '-' || right({{ digits }}, 2)
                        as date
                    )
        end as service_day
    from {{ ref('stg_submission_line') }} as lines
    inner join {{ ref('stg_submission') }} as files
        on {{ same_entity('lines', 'files') }}
        and lines.submission_id = files.submission_id
        and lines.file_id = files.file_id
    where files.submitted_date is not null
),

spanned as (
    select
        *,
        {{ days_between('min(service_day) over by_submission', 'max(service_day) over by_submission') }}
            as days_spanned,
        count(*) over by_submission as lines_sent
    from lines
    window by_submission as (partition by program_id, period_id, entity_id, submission_id)
),

judged_lines as (
    select
        program_id,
        period_id,
        entity_id,
        submission_id,
        file_id,
        -- Every copy after the first is a repeat, in whichever period the first was sent.
        -- Of two submissions on one day, the one whose services span less time came first.
        row_number() over (
            partition by
                program_id, entity_id, claim_id, claim_line_number, person_id, service_day, service_code, billing_npi
            order by submitted_date, days_spanned, lines_sent, due_date, period_id, submission_id, file_id
        ) > 1 as is_repeat,
        claim_id is null or claim_line_number is null or person_id is null
        or service_date is null or service_code is null or billing_npi is null as lacks_field,
        not {{ matches('claim_line_number', '[0-9]+') }}
        or not {{ matches('service_code', '[0-9A-Za-z]{5}|[0-9]{4}') }}
        or not {{ matches('billing_npi', '[0-9]{10}') }}
        or service_day is null as has_bad_format,
        service_day
    from spanned
),

judged_files as (
    select
        files.program_id,
        files.period_id,
        files.entity_id,
        files.submission_id,
        files.file_kind,
        files.submitted_date,
        files.due_date,
        count(judged_lines.file_id) as line_count,
        bool_or(judged_lines.is_repeat) as has_repeat,
        bool_or(judged_lines.lacks_field) as lacks_field,
        bool_or(judged_lines.has_bad_format) as has_bad_format,
        bool_or(judged_lines.service_day between periods.start_date and periods.end_date) as has_service_in_period
    from {{ ref('stg_submission') }} as files
    inner join {{ ref('stg_periods') }} as periods
        on files.program_id = periods.program_id and files.period_id = periods.period_id
    left join judged_lines
        on {{ same_entity('files', 'judged_lines') }}
        and files.submission_id = judged_lines.submission_id
        and files.file_id = judged_lines.file_id
    group by
        files.program_id, files.period_id, files.entity_id, files.submission_id,
        files.file_id, files.file_kind, files.submitted_date, files.due_date
)

select
    program_id,
    period_id,
    entity_id,
    submission_id,
    cast(sum(line_count) as bigint) as line_count,
    max(due_date) as due_date,
    case
        when bool_or(submitted_date is null) then 'not_submitted'
        when bool_or(file_kind <> 'original') then 'correcting_or_supplemental_file'
        when bool_or(submitted_date > due_date) then 'late'
        when bool_or(lacks_field) then 'missing_key_field'
        when bool_or(has_bad_format) then 'bad_format'
        when bool_or(has_repeat) then 'repeated_line'
        when bool_or(line_count = 0) then 'lines_not_supplied'
        when not bool_or(has_service_in_period) then 'no_service_in_period'
        else 'successful'
    end as outcome
from judged_files
group by program_id, period_id, entity_id, submission_id
