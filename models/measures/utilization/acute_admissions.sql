-- One acute admission in a window: the denominator of preventable admissions and of readmissions.
select
    windows.window_id,
    windows.period_key,
    windows.family_id,
    stays.person_id,
    stays.stay_id,
    stays.stay_number,
    stays.claim_id,
    stays.admit_date,
    case
        when not {{ continuously_enrolled('stays.person_id', 'stays.admit_date', 'stays.admit_date') }}
            then 'not_enrolled'
    end as exclusion_reason
from {{ ref('utilization_windows') }} as windows
inner join {{ ref('stays') }} as stays
    on windows.period_key = stays.period_key and stays.admit_date between windows.event_start and windows.event_end
where windows.family_id in ('preventable_admissions', 'readmission_30') and stays.is_acute
