-- One primary care physician's medical record review in one period.
with outcomes as (
    select
        program_id,
        period_id,
        entity_id,
        person_id as npi,
        bool_or(in_denominator) as is_eligible,
        max(evidence_date) as review_date,
        bool_or(case when measure_id = 'pcp_compliant' then in_numerator end) as is_compliant
    from {{ ref('member_results') }}
    where measure_id in ('pcp_reviewed', 'pcp_compliant')
    group by program_id, period_id, entity_id, person_id
)

select
    outcomes.program_id,
    outcomes.period_id,
    outcomes.entity_id,
    reviews.group_id,
    medical_groups.group_name,
    outcomes.npi,
    reviews.assigned_lives,
    outcomes.is_eligible,
    outcomes.review_date,
    case when outcomes.review_date is not null then reviews.score end as score,
    outcomes.is_compliant
from outcomes
inner join {{ ref('stg_pcp_review') }} as reviews on {{ same_entity('outcomes', 'reviews', ['npi']) }}
left join {{ ref('medical_groups') }} as medical_groups on reviews.group_id = medical_groups.group_id
