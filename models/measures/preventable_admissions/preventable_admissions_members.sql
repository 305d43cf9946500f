-- One acute admission, with the AHRQ indicators that it met. An AHRQ exclusion takes it out of the numerator only.
with findings as (
    select
        window_id,
        stay_id,
        {{ list_text('case when ruled_out_by is null then indicator_id end', ' ') }} as indicators_met,
        min(ruled_out_by) as ruled_out_by
    from {{ ref('preventable_admissions_indicators') }}
    group by window_id, stay_id
)

select
    windows.window_id,
    'preventable_admissions' as measure_id,
    stays.person_id,
    stays.admit_date as index_date,
    stays.claim_id as index_claim_id,
    coalesce(findings.indicators_met, 'ruled_out:' || findings.ruled_out_by) as stratum,
    case
        when not {{ continuously_enrolled('stays.person_id', 'stays.admit_date', 'stays.admit_date') }}
            then 'not_enrolled'
    end as exclusion_reason,
    findings.indicators_met is not null as is_met,
    case when findings.indicators_met is not null then stays.claim_id end as evidence_claim_id,
    case when findings.indicators_met is not null then stays.admit_date end as evidence_date,
    cast(null as date) as due_date
from {{ ref('windows') }} as windows
inner join {{ ref('stays') }} as stays
    on windows.period_key = stays.period_key and stays.admit_date between windows.event_start and windows.event_end
left join findings on windows.window_id = findings.window_id and stays.stay_id = findings.stay_id
where windows.family_id = 'preventable_admissions' and stays.is_acute
