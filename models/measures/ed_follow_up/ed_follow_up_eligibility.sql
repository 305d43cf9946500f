-- One ED visit, with the first reason, if any, that it cannot count on its own account.
with residential_care as (
    select
        period_key,
        person_id,
        service_date,
        through_date
    from {{ ref('events') }} as events
    where list_id = 'residential_treatment'
)

select
    visits.window_id,
    visits.person_id,
    visits.visit_date,
    visits.visit_date + windows.long_days as block_end_date,
    case
        when {{ age_on('members.birth_date', 'visits.visit_date') }} < windows.min_age then 'age'
        when hospice.person_id is not null then 'hospice'
        -- In 2017 only a visit within a day of admission was part of the stay. One before it is caught below.
        when visits.is_on_inpatient_claim or (visits.became_stay and windows.visit_rules <> '2017') then 'became_stay'
        when exists (
                select 1 from {{ ref('stays') }} as stays
                where stays.period_key = windows.period_key
                    and stays.person_id = visits.person_id
                    and stays.admit_date = visits.visit_date - 1
                    and stays.discharge_date >= visits.visit_date
            ) and windows.visit_rules = '2017' then 'became_stay'
        when exists (
                select 1 from {{ ref('stays') }} as stays
                where stays.period_key = windows.period_key
                    and stays.person_id = visits.person_id
                    and stays.admit_date between visits.visit_date and visits.visit_date + windows.long_days
            ) then 'admitted_in_follow_up_window'
        when windows.excludes_residential and exists (
                select 1 from residential_care
                where residential_care.period_key = windows.period_key
                    and residential_care.person_id = visits.person_id
                    and residential_care.through_date >= visits.visit_date
                    and residential_care.service_date <= visits.visit_date + windows.long_days
            ) then 'residential_treatment'
        when not {{ continuously_enrolled(
            'visits.person_id', 'visits.visit_date', 'visits.visit_date + windows.long_days'
        ) }} then 'enrollment_gap'
    end as exclusion_reason
from {{ ref('ed_follow_up_denominator') }} as visits
inner join {{ ref('ed_follow_up_windows') }} as windows on visits.window_id = windows.window_id
inner join {{ ref('members') }} as members on visits.person_id = members.person_id
left join {{ ref('hospice_members') }} as hospice
    on visits.window_id = hospice.window_id and visits.person_id = hospice.person_id
