-- One aftercare plan or discharge notice in one window, with the nearest discharge on claims, if any is near enough.
with records as (
    select distinct
        'aftercare' as family_id,
        person_id,
        discharge_date as stated_date,
        arranged_date as done_date,
        coalesce(member_agreed, false)
        and service_name is not null
        and provider_name is not null
        and appointment_time is not null
        and coalesce(appointment_date >= discharge_date, false) as is_complete
    from {{ ref('stg_aftercare_plan') }}

    union

    select
        'discharge_notification' as family_id,
        person_id,
        discharge_date as stated_date,
        notified_date as done_date,
        true as is_complete
    from {{ ref('stg_discharge_notice') }}
),

candidates as (
    select
        windows.window_id,
        records.person_id,
        records.stated_date,
        records.done_date,
        discharges.stay_number,
        records.stated_date between windows.event_start and windows.event_end as is_in_window,
        records.is_complete and case records.family_id
            when 'aftercare' then records.done_date <= discharges.discharge_date
            else records.done_date between discharges.admit_date and discharges.discharge_date + windows.notice_days
        end as is_met,
        rank() over (
            partition by windows.window_id, records.person_id, records.stated_date
            order by
                abs({{ days_between('discharges.discharge_date', 'records.stated_date') }}) asc,
                discharges.stay_number desc
        ) as nearness
    from records
    inner join {{ ref('discharge_windows') }} as windows on records.family_id = windows.family_id
    inner join {{ ref('program_members') }} as in_program
        on windows.program_id = in_program.program_id and records.person_id = in_program.person_id
    -- A discharge just outside the window keeps its own record.
    left join {{ ref('behavioral_stays') }} as discharges
        on windows.period_key = discharges.period_key
        and records.person_id = discharges.person_id
        and (not windows.psychiatric_only or (discharges.is_hospital and discharges.is_mental_health))
        and records.stated_date >= discharges.discharge_date - windows.match_days
        and records.stated_date <= discharges.discharge_date + windows.match_days
)

select
    window_id,
    person_id,
    stated_date,
    stay_number,
    min(case when is_met then done_date end) as met_date
from candidates
where nearness = 1 and (stay_number is not null or is_in_window)
group by window_id, person_id, stated_date, stay_number
