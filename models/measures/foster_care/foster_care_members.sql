-- One child who entered foster care, with their first behavioral screening or assessment.
with children as (
    select
        children.*,
        windows.period_key,
        windows.program_id,
        windows.tests_primary_care,
        children.index_date + windows.follow_up_days as due_date,
        children.index_date + windows.enrolled_days_after as enrolled_through,
        case when windows.excludes_over_whole_period then windows.period_start else children.index_date end
            as exclusions_start,
        greatest(case when windows.excludes_over_whole_period then windows.period_end end, due_date) as exclusions_end
    from {{ ref('foster_care_entries') }} as children
    inner join {{ ref('windows') }} as windows on children.window_id = windows.window_id
),

residents as (
    select
        children.window_id,
        children.person_id,
        bool_or(services.is_psychiatric_center) as was_in_psychiatric_center
    from children
    inner join {{ ref('residential_services') }} as services
        on children.period_key = services.period_key
        and children.person_id = services.person_id
        and children.exclusions_start <= services.through_date
        and children.exclusions_end >= services.service_date
    group by children.window_id, children.person_id
),

denominator as (
    select
        children.window_id,
        'foster_care_screening' as measure_id,
        children.person_id,
        children.index_date,
        children.due_date,
        case
            when not children.is_new_to_foster_care then 'not_new_to_foster_care'
            when exists (
                    select 1 from {{ ref('aid_spans') }} as aid
                    where aid.list_id = 'foster_care_excluded_aid'
                        and aid.person_id = children.person_id
                        and aid.start_date <= children.exclusions_end
                        and aid.end_date >= children.exclusions_start
                ) then 'excluded_aid_code'
            when residents.was_in_psychiatric_center then 'psychiatric_residential_treatment'
            when residents.person_id is not null then 'qualified_residential_program'
            when not {{ continuously_enrolled(
                'children.person_id', 'children.index_date', 'children.enrolled_through', program='children.program_id'
            ) }} then 'enrollment_gap'
        end as exclusion_reason
    from children
    left join residents on children.window_id = residents.window_id and children.person_id = residents.person_id
),

numerator as (
    select
        children.window_id,
        children.person_id,
        visits.claim_id,
        visits.service_date
    from children
    inner join {{ ref('assessments') }} as visits
        on children.period_key = visits.period_key
        and children.person_id = visits.person_id
        and visits.service_date between children.index_date and children.due_date
    where visits.is_primary_care_route
        or (visits.is_therapy and not children.tests_primary_care)
        or visits.is_behavioral_route
        or visits.is_health_center_route
)

{{ met_by_first('denominator', 'numerator', ['window_id', 'person_id']) }}
