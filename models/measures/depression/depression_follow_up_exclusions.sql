-- One member who leaves the follow-up denominator, with the first reason that applies.
with judged as (
    select
        screens.window_id,
        screens.person_id,
        case
            when not screens.is_old_enough then 'age'
            when exemptions.exclusion_reason is not null then exemptions.exclusion_reason
            when not {{ continuously_enrolled(
                'screens.person_id', 'screens.screen_date', 'screens.screen_date + windows.enrolled_days_after',
                program='windows.program_id'
            ) }} then 'enrollment_gap'
        end as exclusion_reason
    from {{ ref('depression_follow_up_denominator') }} as screens
    inner join {{ ref('depression_follow_up_windows') }} as windows on screens.window_id = windows.window_id
    left join {{ ref('depression_exemptions') }} as exemptions
        on screens.window_id = exemptions.window_id and screens.person_id = exemptions.person_id
)

select * from judged
where exclusion_reason is not null
