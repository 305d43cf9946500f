-- One day of one kind of care, for a member's condition or a complication of it, as one period counts claims.
with sought as (
    select
        followed.*,
        lists.role,
        lists.list_id
    from {{ ref('followed_conditions') }} as followed
    inner join {{ ref('stg_condition_lists') }} as lists
        on followed.program_id = lists.program_id and followed.condition_id = lists.condition_id
    where lists.role in ('diagnosis', 'complication')
),

acute_stays as (
    select
        *,
        coalesce(admit_date <= 1 + max(discharge_date) over (
            partition by period_key, person_id order by stay_number rows between unbounded preceding and 1 preceding
        ), false) as continues
    from {{ ref('stays') }}
    where is_acute
),

-- A transfer between acute hospitals belongs to the admission that it continues.
admissions as (
    select
        *,
        max(case when not continues then admit_date end)
            over (partition by period_key, person_id order by stay_number) as first_admit_date
    from acute_stays
),

care as (
    select
        sought.period_key,
        sought.person_id,
        sought.condition_id,
        'admissions' as kind,
        admissions.first_admit_date as event_date,
        admissions.claim_id,
        sought.role = 'diagnosis' as is_for_condition
    from sought
    inner join admissions on sought.period_key = admissions.period_key and sought.person_id = admissions.person_id
    inner join {{ ref('stay_tags') }} as tags
        on admissions.period_key = tags.period_key
        and admissions.stay_id = tags.stay_id
        and sought.list_id = tags.list_id
    where tags.is_principal or not sought.principal_only

    union all

    select
        sought.period_key,
        sought.person_id,
        sought.condition_id,
        'ed_visits' as kind,
        visits.visit_date as event_date,
        visits.claim_id,
        sought.role = 'diagnosis' as is_for_condition
    from sought
    inner join {{ ref('ed_visit_tags') }} as tags
        on sought.period_key = tags.period_key and sought.person_id = tags.person_id and sought.list_id = tags.list_id
    inner join {{ ref('ed_visits') }} as visits
        on tags.period_key = visits.period_key
        and tags.person_id = visits.person_id
        and tags.visit_date = visits.visit_date
    where (tags.is_principal or not sought.principal_only)
        and (sought.counts_admitted_ed_visits or not visits.became_stay)

    union all

    select
        period_key,
        person_id,
        condition_id,
        kind,
        service_date as event_date,
        claim_id,
        is_for_condition
    from {{ ref('condition_services') }}
)

select
    period_key,
    person_id,
    condition_id,
    kind,
    event_date,
    min(claim_id) as claim_id,
    bool_or(is_for_condition) as is_for_condition
from care
group by period_key, person_id, condition_id, kind, event_date
