-- One member's last day with an outpatient or non-acute blood pressure, and whether its lowest values show control.
with services as (
    select
        members.window_id,
        members.person_id,
        events.claim_id,
        events.service_date,
        bool_or(
            (events.list_id = 'systolic_under_130' and members.systolic_below >= 130)
            or (events.list_id = 'systolic_under_140' and members.systolic_below >= 140)
        ) as has_systolic_control,
        bool_or(
            (events.list_id = 'diastolic_under_80' and members.diastolic_below >= 80)
            or (events.list_id = 'diastolic_under_90' and members.diastolic_below >= 90)
        ) as has_diastolic_control
    from {{ ref('cdc_denominator') }} as members
    inner join {{ ref('events') }} as events
        on members.period_key = events.period_key
        and members.person_id = events.person_id
        and events.service_date between members.period_start and members.period_end
    where events.list_id in (
            'blood_pressure_result', 'systolic_under_130', 'systolic_under_140', 'diastolic_under_80',
            'diastolic_under_90', 'nonacute_stay'
        )
    group by members.window_id, members.person_id, events.claim_id, events.service_date, events.setting
    having bool_or(events.list_id = 'blood_pressure_result')
        and (events.setting = 'ambulatory' or (events.setting = 'stay' and bool_or(events.list_id = 'nonacute_stay')))
),

readings as (
    select * from services

    union all

    select
        members.window_id,
        members.person_id,
        taken.reading_id as claim_id,
        taken.reading_date as service_date,
        coalesce(taken.systolic < members.systolic_below, false) as has_systolic_control,
        coalesce(taken.diastolic < members.diastolic_below, false) as has_diastolic_control
    from {{ ref('cdc_denominator') }} as members
    inner join {{ ref('stg_blood_pressure') }} as taken
        on members.person_id = taken.person_id
        and taken.reading_date between members.period_start and members.period_end
    where taken.setting in ('outpatient', 'nonacute_inpatient')
        and coalesce(taken.systolic, taken.diastolic) is not null
),

dated as (
    select
        *,
        max(service_date) over (partition by window_id, person_id) as last_date
    from readings
)

select
    window_id,
    person_id,
    bool_or(has_systolic_control) and bool_or(has_diastolic_control) as is_met,
    last_date as evidence_date,
    coalesce(min(case when has_systolic_control then claim_id end), min(claim_id)) as evidence_claim_id
from dated
where service_date = last_date
group by window_id, person_id, last_date
