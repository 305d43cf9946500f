-- One kind of gap in the months that a window reads: they have no claims, or under half of the usual number.
{#- Below this many lines in a usual month, half as many can be chance. #}
{%- set enough_to_judge = 200 %}

with steps as (
    select
        *,
        {{ each_integer('0', '12 * (year(end_date) - year(first_date)) + month(end_date) - month(first_date)') }}
            as step
    from {{ ref('history_needs') }}
),

needed as (
    select
        *,
        {{ add_months("cast(date_trunc('month', first_date) as date)", 'step') }} as month_start
    from steps
),

sources as (
    select distinct
        program_id,
        need_id,
        claim_source
    from {{ ref('claim_months') }}
),

counts as (
    select
        needed.*,
        sources.claim_source,
        coalesce(months.line_count, 0) as line_count,
        last_day(needed.month_start) < needed.start_date as is_look_back
    from needed
    inner join sources on needed.program_id = sources.program_id and needed.need_id = sources.need_id
    left join {{ ref('claim_months') }} as months
        on sources.program_id = months.program_id
        and sources.need_id = months.need_id
        and sources.claim_source = months.claim_source
        and needed.month_start = months.month_start
),

usual as (
    select
        window_id,
        need_id,
        claim_source,
        median(line_count) as line_count
    from counts
    where not is_look_back
    group by window_id, need_id, claim_source
),

judged as (
    select
        counts.program_id,
        counts.period_id,
        counts.family_id,
        counts.need_id,
        counts.month_start,
        counts.is_look_back,
        greatest(counts.month_start, counts.first_date) as first_date,
        sum(counts.line_count) = 0 as is_empty,
        bool_or(usual.line_count >= {{ enough_to_judge }} and counts.line_count = 0) as lacks_a_source,
        bool_or(usual.line_count >= {{ enough_to_judge }} and 2 * counts.line_count < usual.line_count) as is_thin
    from counts
    inner join usual
        on counts.window_id = usual.window_id
        and counts.need_id = usual.need_id
        and counts.claim_source = usual.claim_source
    group by
        counts.program_id, counts.period_id, counts.family_id, counts.need_id,
        counts.month_start, counts.is_look_back, counts.first_date
),

stated as (
    select max(complete_from_date) as complete_from_date from {{ ref('stg_data_extract') }}
),

gaps as (
    select
        judged.*,
        case
            when judged.is_look_back then 'short_history'
            when judged.is_empty or judged.lacks_a_source then 'missing_months'
            else 'thin_months'
        end as check_id,
        -- The user's word settles a thin month, but not a busy source that falls silent within the period.
        coalesce(judged.first_date < stated.complete_from_date, true)
        or (judged.lacks_a_source and not judged.is_look_back) as is_provisional
    from judged
    cross join stated
    where judged.is_empty or judged.is_thin or judged.first_date < stated.complete_from_date
)

select
    check_id,
    program_id,
    period_id,
    family_id,
    need_id,
    is_provisional,
    count(*) as month_count,
    case
        when count(*) <= 6 then {{ list_text('left(cast(month_start as string), 7)', ', ') }}
        else 'from ' || left(cast(min(month_start) as string), 7) || ' to ' || left(cast(max(month_start) as string), 7)
    end as months
from gaps
group by check_id, program_id, period_id, family_id, need_id, is_provisional
