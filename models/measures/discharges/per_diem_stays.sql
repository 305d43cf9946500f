-- One unbroken run of behavioral 24-hour care that is billed by the day, with no inpatient bill.
with services as (
    select
        events.period_key,
        events.person_id,
        events.version_id,
        events.claim_id,
        min(events.service_date) as start_date,
        count(diagnoses.list_id) > 0 as is_mental_health
    from {{ counted('events') }} as events
    left join {{ ref('tag_set_lists') }} as diagnoses
        on events.tag_set_id = diagnoses.tag_set_id
        and diagnoses.is_principal
        and diagnoses.list_id in ('mental_illness', 'mental_health_diagnosis', 'self_harm')
    where events.list_id = 'behavioral_per_diem'
        and events.setting <> 'stay'
        and events.period_key in (select windows.period_key from {{ ref('discharge_windows') }} as windows)
    group by events.period_key, events.person_id, events.version_id, events.claim_id
),

-- One line often bills many days, and only its claim says through when.
billed as (
    select
        services.period_key,
        services.person_id,
        services.claim_id,
        services.start_date,
        services.is_mental_health,
        min(lines.facility_id) as facility_id,
        max(greatest(lines.claim_end_date, lines.service_date)) as end_date
    from services
    inner join {{ ref('claim_lines') }} as lines on services.version_id = lines.version_id
    where lines.claim_id in (select named.claim_id from services as named)
    group by services.period_key, services.person_id, services.claim_id, services.start_date, services.is_mental_health
),

outside_stays as (
    select billed.*
    from billed
    where not exists (
            select 1 from {{ ref('stays') }} as stays
            where stays.period_key = billed.period_key
                and stays.person_id = billed.person_id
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
    bool_or(bills.is_mental_health) as is_mental_health
from runs
inner join outside_stays as bills
    on runs.period_key = bills.period_key and runs.person_id = bills.person_id and runs.end_date = bills.end_date
group by runs.period_key, runs.person_id, runs.start_date, runs.end_date
