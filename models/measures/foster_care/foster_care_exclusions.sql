-- One member who leaves the foster care denominator, with the first reason that applies.
with children as (
    select
        children.*,
        windows.period_key,
        windows.program_id,
        children.enrollment_date + windows.enrolled_days_after as enrolled_through,
        case
            when windows.excludes_over_whole_period then windows.period_start else children.enrollment_date
        end as search_start,
        greatest(
            case when windows.excludes_over_whole_period then windows.period_end end,
            children.enrollment_date + windows.follow_up_days
        ) as search_end
    from {{ ref('foster_care_denominator') }} as children
    inner join {{ ref('foster_care_windows') }} as windows on children.window_id = windows.window_id
),

residents as (
    select
        children.window_id,
        children.person_id,
        min(services.exclusion_reason) as exclusion_reason
    from children
    inner join {{ counted('foster_care_residential_services') }} as services
        on children.period_key = services.period_key
        and children.person_id = services.person_id
        and children.search_start <= services.through_date
        and children.search_end >= services.service_date
    group by children.window_id, children.person_id
),

judged as (
    select
        children.window_id,
        children.person_id,
        case
            when not children.is_new_to_foster_care then 'not_new_to_foster_care'
            when exists (
                    select 1 from {{ ref('aid_spans') }} as aid
                    where aid.list_id = 'foster_care_excluded_aid'
                        and aid.person_id = children.person_id
                        and aid.start_date <= children.search_end
                        and aid.end_date >= children.search_start
                ) then 'excluded_aid_code'
            when residents.exclusion_reason is not null then residents.exclusion_reason
            when not {{ continuously_enrolled(
                'children.person_id', 'children.enrollment_date', 'children.enrolled_through',
                program='children.program_id'
            ) }} then 'enrollment_gap'
        end as exclusion_reason
    from children
    left join residents on children.window_id = residents.window_id and children.person_id = residents.person_id
)

select * from judged
where exclusion_reason is not null
