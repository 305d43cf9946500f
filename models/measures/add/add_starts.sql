-- One member's start of ADHD medication, with the window's options: the first fill of the intake period that has a
-- clean history or, failing that, the first fill.
with windows as (
    {{ windows_with_options('add', {
        'min_age': 'integer',
        'max_age': 'integer',
        'history_days': 'integer',
        'initiation_days': 'integer',
        'continuation_days': 'integer',
        'min_covered_days': 'integer',
        'excludes_narcolepsy': 'boolean',
    }) }}
),

fill_dates as (
    select
        period_key,
        person_id,
        dispensing_date,
        min(claim_id) as claim_id,
        lag(dispensing_date) over (partition by period_key, person_id order by dispensing_date) as previous_date
    from {{ ref('medication_fills') }}
    where list_id = 'adhd_medication'
    group by period_key, person_id, dispensing_date
),

candidates as (
    select
        windows.*,
        fill_dates.person_id,
        fill_dates.dispensing_date as index_date,
        fill_dates.claim_id as index_claim_id,
        fill_dates.dispensing_date + windows.initiation_days as initiation_end,
        fill_dates.dispensing_date + windows.continuation_days as continuation_end,
        coalesce(fill_dates.previous_date < fill_dates.dispensing_date - windows.history_days, true) as is_new
    from windows
    inner join fill_dates
        on windows.period_key = fill_dates.period_key
        and fill_dates.dispensing_date between windows.event_start and least(windows.event_end, windows.period_end)
),

numbered as (
    select
        *,
        row_number() over (partition by window_id, person_id order by is_new desc, index_date asc) as preference
    from candidates
)

select * from numbered
where preference = 1
