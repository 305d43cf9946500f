-- One inpatient stay that a period counts. A transfer is a new stay in the same transfer chain.
with stays as (
    select
        period_key,
        person_id,
        stay_id,
        stay_number,
        max(case when is_last_bill then claim_id end) as claim_id,
        coalesce(max(case when is_last_bill then facility_id end), max(facility_id)) as facility_id,
        not bool_or(is_nonacute) as is_acute,
        min(admit_date) as admit_date,
        -- For a stay that has not ended, this is the last day billed.
        max(through_date) as discharge_date,
        not bool_or(is_last_bill and is_interim) as is_discharged,
        max(case when is_first_bill then admit_source_code end) as admit_source_code,
        max(case when is_last_bill then discharge_status end) as discharge_status,
        max(case when is_last_bill then principal_diagnosis_code end) as principal_diagnosis_code
    from {{ ref('stay_bills') }}
    group by period_key, person_id, stay_id, stay_number
),

marked as (
    select
        stays.*,
        levels.level_of_care,
        levels.is_for_mental_health,
        coalesce(
            stays.admit_date <= 1 + max(stays.discharge_date) over (
                partition by stays.period_key, stays.person_id order by stays.stay_number
                rows between unbounded preceding and 1 preceding
            ),
            false
        ) as is_transfer_in
    from stays
    inner join {{ ref('stay_levels') }} as levels
        on stays.period_key = levels.period_key and stays.stay_id = levels.stay_id
)

select
    *,
    cast(
        sum(case when is_transfer_in then 0 else 1 end) over (partition by period_key, person_id order by stay_number)
        as integer
    ) as chain_number
from marked
