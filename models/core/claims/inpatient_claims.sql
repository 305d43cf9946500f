-- One version of an inpatient bill. It counts as paid if any line was paid.
with claims as (
    select
        lines.version_id,
        lines.claim_id,
        lines.person_id,
        lines.claim_source,
        lines.known_from,
        lines.known_through,
        lines.icd_edition,
        lines.principal_diagnosis_code,
        bills.is_nonacute,
        bills.is_nursery_only,
        case
            when bool_or(lines.claim_status = 'paid') then 'paid'
            when bool_or(lines.claim_status = 'pending') then 'pending'
            else 'denied'
        end as claim_status,
        min(lines.claim_start_date) as start_date,
        max(coalesce(lines.claim_end_date, lines.line_end_date, lines.service_date)) as end_date,
        min(lines.admission_date) as admission_date,
        min(lines.stated_admission_date) as stated_admission_date,
        max(lines.discharge_date) as discharge_date,
        min(lines.admit_source_code) as admit_source_code,
        min(lines.discharge_status) as discharge_status,
        min(lines.facility_id) as facility_id
    from {{ ref('claim_lines') }} as lines
    inner join {{ ref('facility_claims') }} as bills on lines.version_id = bills.version_id
    where bills.is_inpatient
        and lines.service_date is not null
        -- Named by claim id, the bills are picked out as the lines are read.
        and lines.claim_id in (
            select named.claim_id from {{ ref('facility_claims') }} as named
            where named.is_inpatient
        )
    group by all
)

select
    claims.*,
    program_sets.program_set_id,
    (claims.is_nursery_only or newborn.code is not null)
    and {{ is_old_enough_to_give_birth('members.birth_date', 'claims.start_date') }} as is_for_newborn
from claims
inner join {{ ref('members') }} as members on claims.person_id = members.person_id
left join {{ ref('member_program_sets') }} as program_sets on claims.person_id = program_sets.person_id
left join {{ ref('code_matches') }} as newborn
    on claims.principal_diagnosis_code = newborn.code
    and claims.icd_edition || 'cm' = newborn.code_system
    and newborn.list_id = 'newborn_care'
