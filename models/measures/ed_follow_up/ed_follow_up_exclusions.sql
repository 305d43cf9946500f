-- One ED visit that leaves the denominator. Each kept visit blocks the days after it; an excluded visit blocks none.
with recursive eligible as (
    select * from {{ ref('ed_follow_up_eligibility') }}
    where exclusion_reason is null
),

successors as (
    select
        visit.window_id,
        visit.person_id,
        visit.visit_date,
        min(later.visit_date) as next_date
    from eligible as visit
    inner join eligible as later
        on visit.window_id = later.window_id
        and visit.person_id = later.person_id
        and visit.block_end_date < later.visit_date
    group by visit.window_id, visit.person_id, visit.visit_date
),

kept as (
    select
        window_id,
        person_id,
        min(visit_date) as visit_date
    from eligible
    group by window_id, person_id

    union all

    select
        successors.window_id,
        successors.person_id,
        successors.next_date as visit_date
    from kept
    inner join successors
        on kept.window_id = successors.window_id
        and kept.person_id = successors.person_id
        and kept.visit_date = successors.visit_date
)

select
    visits.window_id,
    visits.person_id,
    visits.visit_date,
    coalesce(visits.exclusion_reason, 'repeat_visit') as exclusion_reason
from {{ ref('ed_follow_up_eligibility') }} as visits
left join kept
    on visits.window_id = kept.window_id and visits.person_id = kept.person_id and visits.visit_date = kept.visit_date
where kept.visit_date is null
