-- One discharge that leaves the denominator, with the first reason that applies.
with later_admissions as (
    select
        discharges.window_id,
        discharges.stay_id,
        bool_or(not later.is_acute) as has_nonacute,
        bool_or(later.is_acute and not later.is_mental_health_stay) as has_other_cause,
        bool_or(later.is_mental_health_stay) as has_mental_health
    from {{ ref('fuh_denominator') }} as discharges
    inner join {{ ref('fuh_windows') }} as windows on discharges.window_id = windows.window_id
    -- Order, not dates alone, says what is later: a stay never matches itself, and a same-day transfer does match.
    inner join {{ ref('fuh_stays') }} as later
        on discharges.window_id = later.window_id
        and discharges.person_id = later.person_id
        and discharges.stay_number < later.stay_number
        and discharges.discharge_date <= later.discharge_date
        and later.admit_date <= discharges.discharge_date + windows.long_days
    group by discharges.window_id, discharges.stay_id
),

judged as (
    select
        discharges.window_id,
        discharges.stay_id,
        case
            when not discharges.is_discharged then 'still_inpatient'
            when discharges.discharge_date > windows.event_end then 'discharged_after_cutoff'
            when {{ age_on('members.birth_date', 'discharges.discharge_date') }} < windows.min_age then 'age'
            when hospice.person_id is not null then 'hospice'
            when later_admissions.has_nonacute then 'nonacute_admission'
            when later_admissions.has_other_cause then 'readmitted_for_other_cause'
            when later_admissions.has_mental_health then 'replaced_by_readmission'
            when not {{ continuously_enrolled(
                'discharges.person_id', 'discharges.discharge_date', 'discharges.discharge_date + windows.long_days'
            ) }} then 'enrollment_gap'
        end as exclusion_reason
    from {{ ref('fuh_denominator') }} as discharges
    inner join {{ ref('fuh_windows') }} as windows on discharges.window_id = windows.window_id
    inner join {{ ref('members') }} as members on discharges.person_id = members.person_id
    left join {{ ref('hospice_members') }} as hospice
        on discharges.window_id = hospice.window_id and discharges.person_id = hospice.person_id
    left join later_admissions
        on discharges.window_id = later_admissions.window_id and discharges.stay_id = later_admissions.stay_id
)

select * from judged
where exclusion_reason is not null
