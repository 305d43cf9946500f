-- One unbroken run of behavioral 24-hour care that a period counts, billed by the day and with no inpatient bill.
with claims as (
    select
        period_key,
        person_id,
        version_id,
        claim_id,
        min(facility_id) as facility_id,
        bool_or(has_principal_mental_illness or has_principal_mental_health_diagnosis or has_principal_self_harm)
            as is_for_mental_health
    from {{ counted_services(
        ['behavioral_per_diem'], principal=['mental_illness', 'mental_health_diagnosis', 'self_harm']
    ) }} as services
    where setting <> 'stay'
    group by period_key, person_id, version_id, claim_id
),

outside_stays as (
    select
        claims.*,
        billed.start_date,
        billed.end_date
    from claims
    inner join {{ ref('billed_runs') }} as billed on claims.version_id = billed.version_id
    where not exists (
            select 1 from {{ ref('stays') }} as stays
            where stays.period_key = claims.period_key
                and stays.person_id = claims.person_id
                and stays.admit_date <= billed.start_date
                and stays.discharge_date >= billed.end_date
        )
),

runs as (
    {{ merged_spans('outside_stays', 'period_key, person_id') }}
)

select
    runs.period_key,
    runs.person_id,
    runs.start_date as admit_date,
    runs.end_date as discharge_date,
    max(bills.claim_id) as claim_id,
    max(bills.facility_id) as facility_id,
    bool_or(bills.is_for_mental_health) as is_for_mental_health
from runs
inner join outside_stays as bills
    on runs.period_key = bills.period_key and runs.person_id = bills.person_id and runs.end_date = bills.end_date
group by runs.period_key, runs.person_id, runs.start_date, runs.end_date
