-- One stay in behavioral 24-hour care: in a hospital or residential, for mental health or for substance use.
-- The statuses are looked up inside the union, since Spark cannot plan those subqueries over it.
with stays as (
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
)

select
    stays.*,
    row_number() over (
        partition by stays.period_key, stays.person_id order by stays.admit_date, stays.discharge_date, stays.claim_id
    ) as stay_number
from stays
where stays.period_key in (select windows.period_key from {{ ref('discharge_windows') }} as windows)
