-- One visit with a diagnosis of a long-term condition, and the kind of visit that it was.
-- A claim with no visit on it, such as a laboratory's or a supplier's, has no row.
{%- set conditions = ['diabetes_mellitus', 'major_depression', 'schizophrenia', 'bipolar_disorder'] %}
{%- set visits = [
    'outpatient_visit', 'behavioral_outpatient', 'visit_any_setting', 'intensive_outpatient', 'observation', 'ed_visit',
    'electroconvulsive_therapy', 'acute_inpatient_visit', 'nonacute_inpatient_visit',
    'telephone_visit', 'video_visit', 'online_visit', 'telehealth_modifier', 'telehealth_place',
    'outpatient_place', 'nonacute_place', 'partial_hospital_place', 'mental_health_center_place',
] %}

with services as (
    select
        *,
        has_visit_any_setting or has_electroconvulsive_therapy as needs_place,
        has_video_visit or has_telehealth_modifier or has_telehealth_place as is_telehealth
    from {{ services(conditions, also=visits) }} as services
    where setting not in ('stay', 'laboratory')
),

classed as (
    select
        *,
        case
            when has_ed_visit or (setting = 'emergency' and (needs_place or has_acute_inpatient_visit)) then 'emergency'
            when has_observation then 'observation'
            when setting = 'bedside' and (has_acute_inpatient_visit or needs_place) then 'acute_inpatient'
            when has_nonacute_inpatient_visit or (needs_place and has_nonacute_place) then 'nonacute_inpatient'
            -- Hospital visit codes outside an inpatient place are observation care.
            when has_acute_inpatient_visit then 'observation'
            when has_outpatient_visit or has_video_visit then 'outpatient'
            when has_behavioral_outpatient or has_intensive_outpatient or (
                    needs_place and (
                        has_outpatient_place
                        or has_partial_hospital_place
                        or has_mental_health_center_place
                        or is_telehealth
                    )
                ) then 'behavioral'
            when has_telephone_visit then 'telephone'
            when has_online_visit then 'online'
        end as kind
    from services
)

select
    person_id,
    claim_id,
    service_date,
    setting,
    kind,
    is_telehealth or kind in ('telephone', 'online') as is_remote,
    {%- for condition in conditions %}
        has_{{ condition }},
    {%- endfor %}
    program_set_id,
    claim_status,
    claim_source,
    known_from,
    known_through
from classed
where kind is not null
