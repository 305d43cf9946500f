-- One member with moderate or severe persistent asthma in the baseline, who needs a controller in every month.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'asthma_controller'
),

diagnoses as (
    select * from {{ ref('events') }}
    where list_id = 'persistent_asthma' and setting <> 'laboratory'
),

cohort as (
    select
        windows.window_id,
        diagnoses.person_id,
        {{ earliest('diagnoses.claim_id', 'diagnoses.service_date') }} as claim_id
    from windows
    inner join diagnoses
        on windows.baseline_key = diagnoses.period_key
        and diagnoses.service_date between windows.baseline_start and windows.baseline_end
    group by windows.window_id, diagnoses.person_id
),

-- A month in which the member was never enrolled asks for nothing.
months as (
    select
        cohort.window_id,
        cohort.person_id,
        calendar.month_start,
        min(fills.dispensing_date) as fill_date,
        {{ earliest('fills.claim_id', 'fills.dispensing_date') }} as claim_id
    from cohort
    inner join windows on cohort.window_id = windows.window_id
    inner join {{ ref('program_months') }} as calendar
        on windows.program_id = calendar.program_id
        and windows.event_start <= last_day(calendar.month_start)
        and windows.event_end >= calendar.month_start
    inner join {{ ref('enrollment_spans') }} as spans
        on cohort.person_id = spans.person_id
        and spans.start_date <= last_day(calendar.month_start)
        and calendar.month_start <= spans.end_date
    left join {{ ref('fills') }} as fills
        on windows.period_key = fills.period_key
        and cohort.person_id = fills.person_id
        and fills.list_id = 'monthly_asthma_controller'
        and fills.dispensing_date <= last_day(calendar.month_start)
        -- A fill covers its own month, and may cover later ones by its supply.
        and calendar.month_start <= {{ add_months('fills.dispensing_date', 'case
            when windows.counts_days_supply and fills.days_supply > windows.days_per_month
                then cast(floor(fills.days_supply / windows.days_per_month) as integer) - 1
            else 0
        end') }}
    group by cohort.window_id, cohort.person_id, calendar.month_start
),

filled_every_month as (
    select
        window_id,
        person_id,
        max(fill_date) as fill_date,
        {{ latest('claim_id', 'fill_date') }} as claim_id
    from months
    group by window_id, person_id
    having count(fill_date) = count(*)
)

select
    cohort.window_id,
    'monthly_asthma_controller' as measure_id,
    cohort.person_id,
    windows.period_end as index_date,
    cohort.claim_id as index_claim_id,
    case
        when not {{ is_active('cohort.person_id', 'windows.active_in_baseline') }} then 'not_active'
        when windows.needs_diagnosis_in_period and not exists (
                select 1 from diagnoses
                where diagnoses.period_key = windows.period_key
                    and diagnoses.person_id = cohort.person_id
                    and diagnoses.service_date between windows.period_start and windows.period_end
            ) then 'no_diagnosis_in_period'
    end as exclusion_reason,
    filled.person_id is not null as is_met,
    filled.claim_id as evidence_claim_id,
    filled.fill_date as evidence_date,
    windows.event_end as due_date
from cohort
inner join windows on cohort.window_id = windows.window_id
left join filled_every_month as filled
    on cohort.window_id = filled.window_id and cohort.person_id = filled.person_id
