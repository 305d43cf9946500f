-- One member with schizophrenia or bipolar disorder in the measurement year, with any exclusion.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'ssd'
),

diagnosed as (
    select
        windows.window_id,
        encounters.person_id,
        min(encounters.start_date) as index_date,
        {{ earliest('encounters.claim_id', 'encounters.start_date') }} as index_claim_id
    from windows
    inner join {{ ref('condition_encounters') }} as encounters
        on windows.period_key = encounters.period_key
        and windows.period_end >= encounters.start_date
        and windows.period_start <= encounters.end_date
    where (encounters.has_schizophrenia or encounters.has_bipolar_disorder)
        and encounters.kind not in ('telephone', 'online')
    group by windows.window_id, encounters.person_id
    having bool_or(encounters.kind = 'acute_inpatient')
        or count(distinct case when encounters.has_schizophrenia then encounters.start_date end) >= 2
        or count(distinct case when encounters.has_bipolar_disorder then encounters.start_date end) >= 2
),

medicated as (
    select
        windows.window_id,
        fills.person_id
    from windows
    inner join {{ ref('medication_fills') }} as fills
        on windows.period_key = fills.period_key
        and fills.dispensing_date between windows.period_start and windows.period_end
    where fills.list_id = 'antipsychotic'

    union

    select
        windows.window_id,
        injections.person_id
    from windows
    inner join {{ ref('events') }} as injections
        on windows.period_key = injections.period_key
        and injections.service_date between windows.period_start and windows.period_end
    where injections.list_id = 'antipsychotic'
)

select
    diagnosed.*,
    windows.period_end,
    case
        when population.exclusion_reason is not null then population.exclusion_reason
        when diabetic.person_id is not null then 'has_diabetes'
        when medicated.person_id is null then 'no_antipsychotic'
    end as exclusion_reason
from diagnosed
inner join windows on diagnosed.window_id = windows.window_id
inner join {{ ref('chronic_population') }} as population
    on diagnosed.window_id = population.window_id and diagnosed.person_id = population.person_id
left join {{ ref('members_with_diabetes') }} as diabetic
    on diagnosed.window_id = diabetic.window_id and diagnosed.person_id = diabetic.person_id
left join medicated on diagnosed.window_id = medicated.window_id and diagnosed.person_id = medicated.person_id
