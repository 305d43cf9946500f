-- One member who leaves the screening denominator, with the first reason that applies.
with judged as (
    select
        visits.window_id,
        visits.person_id,
        case
            when not visits.is_old_enough then 'age'
            when not visits.is_eligible then 'enrollment_gap'
            when windows.applies_exclusions then exemptions.exclusion_reason
        end as exclusion_reason
    from {{ ref('depression_screening_denominator') }} as visits
    inner join {{ ref('depression_screening_windows') }} as windows on visits.window_id = windows.window_id
    left join {{ ref('depression_exemptions') }} as exemptions
        on visits.window_id = exemptions.window_id and visits.person_id = exemptions.person_id
)

select * from judged
where exclusion_reason is not null
