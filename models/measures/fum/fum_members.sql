-- One ED visit in one rate, with its first follow-up. The day of the visit counts.
with recursive unrepeated as (
    {{ unrepeated_visits(ref('fum_ed_visits'), 'unrepeated') }}
),

ed_visits as (
    select
        visits.window_id,
        visits.period_key,
        visits.family_id,
        visits.visit_rules,
        visits.counts_injury,
        visits.excludes_crisis_services,
        visits.short_days,
        visits.long_days,
        visits.person_id,
        visits.index_claim_id,
        visits.index_date,
        case when unrepeated.index_date is null then coalesce(visits.exclusion_reason, 'repeat_visit') end
            as exclusion_reason
    from {{ ref('fum_ed_visits') }} as visits
    left join unrepeated
        on visits.window_id = unrepeated.window_id
        and visits.person_id = unrepeated.person_id
        and visits.index_date = unrepeated.index_date
),

denominator as (
    {{ in_7_and_30_day_rates('ed_visits') }}
),

visits as (
    select
        *,
        (is_outpatient or is_intensive or is_mental_health_center) and not is_remote as counts_in_2017,
        is_outpatient or is_intensive or is_mental_health_center or is_telehealth as counts_in_2019
    from {{ ref('behavioral_visits') }}
    where setting = 'ambulatory'
),

numerator as (
    select
        denominator.*,
        visits.claim_id,
        visits.service_date
    from denominator
    inner join visits
        on denominator.period_key = visits.period_key
        and denominator.person_id = visits.person_id
        and visits.service_date between denominator.index_date and denominator.due_date
    where case denominator.visit_rules when '2017' then visits.counts_in_2017 when '2019' then visits.counts_in_2019 end
        and (
            visits.has_principal_mental_health_diagnosis
            or (denominator.counts_injury and visits.has_principal_self_harm and visits.has_mental_health_diagnosis)
        )
        and not (denominator.excludes_crisis_services and visits.has_emergency_services_program)
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'measure_id', 'person_id', 'index_date']) }}
