-- One version of a claim that is an inpatient bill, a facility's bill for an ED visit, or a bill for 24-hour
-- behavioral care by the day.
with kinds as (
    select
        lines.claim_id,
        lines.version_id,
        bool_or(sets.has_inpatient_stay)
        or (bool_or(sets.has_inpatient_bill) and count(lines.revenue_code) = 0) as is_inpatient,
        bool_or(sets.has_nonacute_stay) as is_nonacute,
        bool_or(sets.has_nursery_bed) and not bool_or(sets.has_inpatient_stay and not sets.has_nursery_bed)
            as is_nursery_only,
        bool_or(sets.has_ed_visit and lines.is_institutional) as is_emergency,
        bool_or(sets.has_behavioral_per_diem or sets.has_residential_bed or sets.has_detoxification_bed)
            as is_by_the_day
    from {{ ref('claim_lines') }} as lines
    inner join {{ ref('code_set_masks') }} as sets on lines.line_set_id = sets.set_id
    where sets.has_inpatient_stay or sets.has_inpatient_bill or sets.has_nonacute_stay or sets.has_ed_visit
        or sets.has_behavioral_per_diem
    group by lines.claim_id, lines.version_id
)

select * from kinds
where is_inpatient or is_emergency or is_by_the_day
