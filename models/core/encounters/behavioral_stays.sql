-- One stay in behavioral 24-hour care: in a hospital or residential, for mental health or for substance use.
with periods as (
    select period_key from {{ ref('period_needs') }}
    where need_id = 'behavioral_per_diem'
),

-- The statuses are looked up inside the union, since Spark cannot plan those subqueries over it.
stays as (
    select
        period_key,
        person_id,
        claim_id,
        facility_id,
        admit_date,
        discharge_date,
        is_discharged,
        {{ is_listed('billed.discharge_status', ['death_status']) }} as is_death,
        -- With no status, nothing says that they went home.
        discharge_status is null
        or {{ is_listed('billed.discharge_status', ['hospital_transfer_status', 'facility_transfer_status']) }}
            as is_sent_on,
        {{ is_listed('billed.admit_source_code', ['transfer_in']) }} as is_taken_over,
        level_of_care <> 'residential' as is_hospital,
        level_of_care = 'psychiatric' or (level_of_care = 'residential' and is_for_mental_health) as is_mental_health
    from {{ ref('stays') }} as billed
    where level_of_care in ('psychiatric', 'substance_use', 'residential')

    union all

    select
        period_key,
        person_id,
        claim_id,
        facility_id,
        admit_date,
        discharge_date,
        true as is_discharged,
        false as is_death,
        true as is_sent_on,
        false as is_taken_over,
        false as is_hospital,
        is_for_mental_health as is_mental_health
    from {{ ref('per_diem_stays') }}
),

numbered as (
    select
        stays.*,
        row_number() over (
            partition by stays.period_key, stays.person_id
            order by stays.admit_date, stays.discharge_date, stays.claim_id
        ) as stay_number
    from stays
    where stays.period_key in (select periods.period_key from periods)
),

followed as (
    select
        *,
        lead(admit_date) over in_setting as next_admit_date,
        lead(is_taken_over) over in_setting as is_next_taken_over,
        lead(is_mental_health) over in_setting as is_next_mental_health
    from numbered
    window in_setting as (partition by period_key, person_id, is_hospital order by stay_number)
),

medical_stays as (
    select
        stays.period_key,
        stays.person_id,
        stays.admit_date as start_date,
        stays.discharge_date as end_date
    from {{ ref('stays') }} as stays
    where stays.level_of_care = 'medical' and stays.period_key in (select periods.period_key from periods)
),

medical_care as (
    {{ merged_spans('medical_stays', 'period_key, person_id') }}
)

select
    followed.period_key,
    followed.person_id,
    followed.stay_number,
    followed.claim_id,
    followed.facility_id,
    followed.admit_date,
    followed.discharge_date,
    followed.is_discharged,
    followed.is_death,
    followed.is_hospital,
    followed.is_mental_health,
    followed.is_hospital and followed.is_mental_health as is_psychiatric,
    -- The episode goes on if the same kind of care follows by transfer, or with only a medical bed between.
    coalesce(
        (
            followed.next_admit_date <= followed.discharge_date + 1
            and (followed.is_sent_on or followed.is_next_taken_over)
        )
        or followed.next_admit_date between medical_care.start_date and medical_care.end_date + 1,
        false
    ) as is_transferred,
    followed.is_next_mental_health
from followed
-- Runs of medical care lie at least a day apart, so at most one of them fits.
left join medical_care
    on followed.period_key = medical_care.period_key
    and followed.person_id = medical_care.person_id
    and followed.discharge_date - 1 <= medical_care.start_date
    and followed.discharge_date + 1 >= medical_care.start_date
    and followed.discharge_date <= medical_care.end_date
