-- One kind of claim that a window reads, with the days that it needs. One that is wholly absent is in `input_coverage`.
{{ config(materialized='view') }}

with needs as (
    select distinct
        needs.window_id,
        case when needs.need_id like '%claims' then 'medical_claims' else 'drug_fills' end as need_id
    from {{ ref('period_needs') }} as needs
    inner join {{ ref('program_periods') }} as periods on needs.period_key = periods.period_key
    where needs.need_id in ('medical_claims', 'drug_fills')
        or (needs.need_id in ('baseline_claims', 'baseline_fills') and periods.baseline_period_id is null)
),

look_backs as (
    select
        windows.window_id,
        terms.need_id,
        terms.unit,
        case terms.counted_from
            when 'event_start' then coalesce(windows.event_start, windows.period_start)
            when 'period_start' then windows.period_start
            else windows.period_end + 1
        end as from_date,
        coalesce(try_cast(chosen.option_value as integer), 0) + coalesce(terms.unit_count, 0) as unit_count
    from {{ ref('windows') }} as windows
    inner join {{ ref('stg_look_backs') }} as terms on windows.family_id = terms.family_id
    left join {{ ref('stg_measure_options') }} as chosen
        on windows.family_id = chosen.family_id
        and windows.edition_id = chosen.edition_id
        and terms.option_id = chosen.option_id
),

reaches as (
    select
        window_id,
        need_id,
        min(case unit
            when 'days' then from_date - unit_count
            when 'months' then {{ add_months('from_date', '-unit_count') }}
            else {{ add_months('from_date', '-12 * unit_count') }}
        end) as first_date
    from look_backs
    group by window_id, need_id
)

select
    windows.window_id,
    windows.program_id,
    windows.period_id,
    windows.family_id,
    needs.need_id,
    least(reaches.first_date, windows.event_start, windows.period_start) as first_date,
    periods.start_date,
    periods.end_date
from {{ ref('windows') }} as windows
inner join {{ ref('program_periods') }} as periods on windows.period_key = periods.period_key
inner join needs on windows.window_id = needs.window_id
left join reaches on windows.window_id = reaches.window_id and needs.need_id = reaches.need_id
left join {{ ref('input_coverage') }} as lacking
    on windows.period_key = lacking.period_key and needs.need_id = lacking.need_id
where lacking.need_id is null
