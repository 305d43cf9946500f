-- One start of ADHD medication with an initiation visit, and the visit, if any, that completed the continuation phase.
with services as (
    select
        starts.window_id,
        starts.person_id,
        events.claim_id,
        events.service_date,
        events.service_date <= starts.initiation_end as is_early,
        bool_or(events.list_id = 'prescriber') as is_with_prescriber,
        bool_or(events.list_id = 'telephone_visit') as is_telephone,
        bool_or(events.list_id in ('behavioral_outpatient', 'intensive_outpatient', 'video_visit')) or (
            bool_or(events.list_id = 'visit_any_setting')
            and bool_or(events.list_id in ('outpatient_place', 'partial_hospital_place', 'mental_health_center_place'))
        ) as is_visit
    from {{ ref('add_denominator') }} as starts
    inner join {{ ref('events') }} as events
        on starts.period_key = events.period_key
        and starts.person_id = events.person_id
        and events.service_date between starts.index_date + 1 and starts.continuation_end
    where events.setting = 'ambulatory'
        and events.list_id in (
            'prescriber', 'telephone_visit', 'behavioral_outpatient', 'intensive_outpatient', 'video_visit',
            'visit_any_setting', 'outpatient_place', 'partial_hospital_place', 'mental_health_center_place'
        )
    group by
        starts.window_id, starts.person_id, starts.initiation_end,
        events.claim_id, events.version_id, events.service_date, events.provider_id
),

initiations as (
    select
        window_id,
        person_id,
        min(service_date) as service_date,
        {{ earliest('claim_id', 'service_date') }} as claim_id
    from services
    where is_early and is_visit and is_with_prescriber
    group by window_id, person_id
),

later_visits as (
    select
        *,
        min(service_date) over (partition by window_id, person_id) as first_date,
        min(case when is_visit then service_date end) over (partition by window_id, person_id) as first_in_person_date
    from services
    where not is_early and (is_visit or is_telephone)
),

-- The second of two dates, of which only one may be by telephone.
continuations as (
    select
        window_id,
        person_id,
        min(service_date) as service_date,
        {{ earliest('claim_id', 'service_date') }} as claim_id
    from later_visits
    where service_date > first_date and service_date >= first_in_person_date
    group by window_id, person_id
)

select
    initiations.window_id,
    initiations.person_id,
    initiations.service_date as initiation_date,
    initiations.claim_id as initiation_claim_id,
    continuations.service_date as continuation_date,
    continuations.claim_id as continuation_claim_id
from initiations
left join continuations
    on initiations.window_id = continuations.window_id and initiations.person_id = continuations.person_id
