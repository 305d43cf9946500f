-- One episode, with the first reason, if any, that it is not a new episode of an eligible member.
{%- set age_date = 'case when windows.takes_age_at_period_end then windows.period_end else episodes.index_date end' %}

select
    episodes.window_id,
    episodes.episode_id,
    episodes.person_id,
    case
        when not episodes.is_discharged then 'still_inpatient'
        when {{ age_on('members.birth_date', age_date) }} < windows.min_age then 'age'
        when hospice.person_id is not null then 'hospice'
        when exists (
                select 1 from {{ ref('iet_services') }} as services
                where services.window_id = episodes.window_id
                    and services.person_id = episodes.person_id
                    and services.is_history
                    and services.service_date >= episodes.onset_date - windows.history_days
                    and services.service_date < episodes.onset_date
            ) or exists (
                select 1 from {{ ref('iet_stays') }} as stays
                where stays.window_id = episodes.window_id
                    and stays.person_id = episodes.person_id
                    and stays.is_history
                    and stays.discharge_date >= episodes.onset_date - windows.history_days
                    and stays.admit_date < episodes.onset_date
            ) then 'recent_diagnosis'
        when windows.counts_medication and exists (
                select 1 from {{ ref('sud_medications') }} as doses
                where doses.period_key = windows.period_key
                    and doses.person_id = episodes.person_id
                    and doses.dose_date >= episodes.index_date - windows.history_days
                    and doses.dose_date < episodes.index_date
            ) then 'recent_medication'
        when not {{ continuously_enrolled(
            'episodes.person_id',
            'episodes.index_date - windows.history_days',
            'episodes.index_date + windows.enrolled_days_after'
        ) }} then 'enrollment_gap'
    end as exclusion_reason
from {{ ref('iet_denominator') }} as episodes
inner join {{ ref('iet_windows') }} as windows on episodes.window_id = windows.window_id
inner join {{ ref('members') }} as members on episodes.person_id = members.person_id
left join {{ ref('hospice_members') }} as hospice
    on episodes.window_id = hospice.window_id and episodes.person_id = hospice.person_id
