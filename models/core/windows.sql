-- One measure family in one period.
select
    periods.period_key || '/' || windows.family_id as window_id,
    periods.period_key,
    periods.program_id,
    periods.period_id,
    windows.family_id,
    windows.edition_id,
    coalesce(windows.measurement_start, periods.start_date) as period_start,
    periods.end_date as period_end,
    windows.event_start,
    windows.event_end
from {{ ref('stg_measure_windows') }} as windows
inner join {{ ref('program_periods') }} as periods
    on windows.program_id = periods.program_id and windows.period_id = periods.period_id
