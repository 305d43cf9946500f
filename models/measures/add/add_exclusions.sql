-- One start of ADHD medication, with the first reason, if any, that it leaves each phase.
{%- set behavioral = ['mental_health_diagnosis', 'alcohol_disorder', 'opioid_disorder', 'other_drug_disorder'] %}

with fills as (
    select
        starts.window_id,
        starts.person_id,
        starts.continuation_days,
        fills.claim_id,
        fills.dispensing_date,
        fills.days_supply,
        {{ days_between('starts.index_date', 'fills.dispensing_date') }} as fill_day
    from {{ ref('add_starts') }} as starts
    inner join {{ ref('medication_fills') }} as fills
        on starts.period_key = fills.period_key
        and starts.person_id = fills.person_id
        and fills.dispensing_date between starts.index_date and starts.continuation_end - 1
    where fills.list_id = 'adhd_medication'
),

runs as (
    {{ covered_days('fills', 'window_id, person_id, continuation_days') }}
),

covered as (
    select
        window_id,
        person_id,
        {{ days_covered_through('continuation_days - 1') }} as covered_days
    from runs
    group by window_id, person_id
),

admissions as (
    select
        starts.window_id,
        starts.person_id,
        min(stays.admit_date) as admit_date
    from {{ ref('add_starts') }} as starts
    -- A stay that ends with the first prescription does not follow it.
    inner join {{ stays_with(principal=behavioral) }} as stays
        on starts.period_key = stays.period_key
        and starts.person_id = stays.person_id
        and starts.index_date < stays.discharge_date
    where stays.is_acute
        and (
            stays.has_principal_mental_health_diagnosis or stays.has_principal_alcohol_disorder
            or stays.has_principal_opioid_disorder or stays.has_principal_other_drug_disorder
        )
    group by starts.window_id, starts.person_id
),

initiation as (
    select
        starts.*,
        admissions.admit_date,
        case
            when
                {{ age_on('members.birth_date', 'starts.event_start') }} < starts.min_age
                or {{ age_on('members.birth_date', 'starts.event_end') }} > starts.max_age then 'age'
            when hospice.person_id is not null then 'hospice'
            when not starts.is_new then 'recent_medication'
            when starts.excludes_narcolepsy and exists (
                    select 1 from {{ ref('events') }} as events
                    where events.period_key = starts.period_key
                        and events.person_id = starts.person_id
                        and events.list_id = 'narcolepsy'
                        and events.service_date <= starts.period_end
                ) then 'narcolepsy'
            when starts.initiation_end > starts.period_end then 'follow_up_not_over'
            when not {{ continuously_enrolled(
                'starts.person_id', 'starts.index_date - starts.history_days', 'starts.initiation_end'
            ) }} then 'enrollment_gap'
            when admissions.admit_date <= starts.initiation_end then 'behavioral_admission'
        end as initiation_exclusion
    from {{ ref('add_starts') }} as starts
    inner join {{ ref('members') }} as members on starts.person_id = members.person_id
    left join {{ ref('hospice_members') }} as hospice
        on starts.window_id = hospice.window_id and starts.person_id = hospice.person_id
    left join admissions on starts.window_id = admissions.window_id and starts.person_id = admissions.person_id
)

select
    initiation.window_id,
    initiation.person_id,
    initiation.initiation_exclusion,
    case
        when initiation.initiation_exclusion is not null then initiation.initiation_exclusion
        when initiation.continuation_end > initiation.period_end then 'follow_up_not_over'
        -- Starting from the index date, which is covered, a gap can only fall after the initiation phase.
        when not {{ continuously_enrolled(
            'initiation.person_id', 'initiation.index_date', 'initiation.continuation_end',
            gap_days='programs.allowable_gap_days'
        ) }} then 'enrollment_gap'
        when initiation.admit_date <= initiation.continuation_end then 'behavioral_admission'
        when covered.covered_days >= initiation.min_covered_days then null
        when exists (
                select 1 from fills
                where fills.window_id = initiation.window_id
                    and fills.person_id = initiation.person_id
                    and fills.days_supply is null
            ) then 'no_days_supply'
        else 'too_few_covered_days'
    end as continuation_exclusion
from initiation
inner join {{ ref('stg_programs') }} as programs on initiation.program_id = programs.program_id
left join covered on initiation.window_id = covered.window_id and initiation.person_id = covered.person_id
