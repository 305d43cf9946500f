-- One adolescent with the birthday in the window, with the first exclusion that applies and the dose that completed
-- their vaccines.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'ima'
),

denominator as (
    select
        members.*,
        windows.window_id,
        windows.applies_exclusions,
        {{ birthday('members.birth_date', 'windows.birthday - 1') }} as birthday_before,
        {{ birthday('members.birth_date', 'windows.birthday') }} as due_date
    from windows
    inner join {{ ref('annual_members') }} as members
        on windows.period_key = members.period_key and windows.period_start = members.period_start
    where {{ birthday('members.birth_date', 'windows.birthday') }} between windows.event_start and windows.event_end
),

exclusions as (
    select
        teens.*,
        case
            when teens.is_in_hospice then 'hospice'
            when teens.applies_exclusions and exists (
                    select 1 from {{ ref('events') }} as events
                    where events.period_key = teens.period_key
                        and events.person_id = teens.person_id
                        and events.list_id = 'vaccine_anaphylaxis'
                        and events.service_date <= teens.due_date
                ) then 'vaccine_anaphylaxis'
            when not {{ continuously_enrolled(
                'teens.person_id', 'teens.birthday_before', 'teens.due_date',
                gap_days='teens.allowable_gap_days', anchor='teens.due_date'
            ) }} then 'enrollment_gap'
        end as exclusion_reason
    from denominator as teens
),

-- A vaccine counts once a day, however many claims and records show it.
doses as (
    select
        teens.window_id,
        teens.person_id,
        given.list_id as vaccine,
        given.service_date,
        min(given.claim_id) as claim_id
    from denominator as teens
    inner join windows on teens.window_id = windows.window_id
    inner join {{ ref('tests_and_doses') }} as given
        on teens.period_key = given.period_key
        and teens.person_id = given.person_id
        and given.service_date between teens.birth_date and teens.due_date
    where given.list_id in ('meningococcal_vaccine', 'tdap_vaccine', 'hpv_vaccine')
        and {{ age_on('teens.birth_date', 'given.service_date') }} >= case given.list_id
            when 'meningococcal_vaccine' then windows.meningococcal_min_age
            when 'tdap_vaccine' then windows.tdap_min_age
            when 'hpv_vaccine' then windows.hpv_min_age
        end
    group by teens.window_id, teens.person_id, given.list_id, given.service_date
),

series as (
    select
        *,
        row_number() over (partition by window_id, person_id, vaccine order by service_date) as dose_number,
        min(service_date) over (partition by window_id, person_id, vaccine) as first_dose_date
    from doses
),

completed_vaccines as (
    select
        series.window_id,
        series.person_id,
        min(series.service_date) as service_date,
        {{ earliest('series.claim_id', 'series.service_date') }} as claim_id
    from series
    inner join windows on series.window_id = windows.window_id
    where series.vaccine <> 'hpv_vaccine'
        or series.dose_number >= windows.hpv_doses
        or (
            windows.counts_two_hpv_doses
            and series.service_date >= series.first_dose_date + windows.two_hpv_doses_days_apart
        )
    group by series.window_id, series.person_id, series.vaccine
),

numerator as (
    select
        window_id,
        person_id,
        max(service_date) as service_date,
        {{ latest('claim_id', 'service_date') }} as claim_id
    from completed_vaccines
    group by window_id, person_id
    having count(*) = 3
)

select
    teens.window_id,
    'ima' as measure_id,
    teens.person_id,
    teens.due_date as index_date,
    teens.exclusion_reason,
    numerator.person_id is not null as is_met,
    numerator.claim_id as evidence_claim_id,
    numerator.service_date as evidence_date,
    teens.due_date
from exclusions as teens
left join numerator on teens.window_id = numerator.window_id and teens.person_id = numerator.person_id
