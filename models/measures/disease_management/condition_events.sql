-- One day of one kind of care, for a member's condition or a complication of it, as one period counts claims.
with periods as (
    {% for key in ['period_key', 'baseline_key'] %}
        select
            {{ key }} as claims_key,
            baseline_key as cohort_key
        from {{ ref('cohort_windows') }}
        where family_id in ('dm_enrollment', 'dm_utilization')
        {{ 'union' if not loop.last }}
    {% endfor %}
),

sought as (
    select distinct
        periods.claims_key as period_key,
        diagnosed.person_id,
        diagnosed.condition_id,
        lists.role,
        lists.list_id,
        conditions.principal_only,
        conditions.counts_admitted_ed_visits
    from periods
    inner join {{ ref('condition_diagnoses') }} as diagnosed on periods.cohort_key = diagnosed.baseline_key
    inner join {{ ref('stg_conditions') }} as conditions
        on diagnosed.program_id = conditions.program_id and diagnosed.condition_id = conditions.condition_id
    inner join {{ ref('stg_condition_lists') }} as lists
        on diagnosed.program_id = lists.program_id and diagnosed.condition_id = lists.condition_id
    where lists.role not in ('exclusion', 'drug_category')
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

services as (
    select
        sought.*,
        events.claim_id,
        events.service_date,
        events.is_principal,
        {% for role in ['outpatient_visit', 'ed_visit', 'hospital_care'] -%}
            bool_or(sought.role = '{{ role }}') over service as is_{{ role }},
        {% endfor -%}
        events.setting
    from sought
    inner join {{ counted('events') }} as events
        on sought.period_key = events.period_key
        and sought.person_id = events.person_id
        and sought.list_id = events.list_id
    window service as (partition by sought.period_key, sought.condition_id, events.version_id, events.service_date)
),

{%- set columns = 'sought.period_key, sought.person_id, sought.condition_id, sought.role, sought.principal_only' %}

care as (
    select
        {{ columns }},
        'admissions' as kind,
        admissions.first_admit_date as event_date,
        admissions.claim_id,
        tags.is_principal
    from sought
    inner join admissions on sought.period_key = admissions.period_key and sought.person_id = admissions.person_id
    inner join {{ ref('stay_tags') }} as tags
        on admissions.period_key = tags.period_key
        and admissions.stay_id = tags.stay_id
        and sought.list_id = tags.list_id

    union all

    select
        {{ columns }},
        'ed_visits' as kind,
        visits.visit_date as event_date,
        visits.claim_id,
        tags.is_principal
    from sought
    inner join {{ ref('ed_visit_tags') }} as tags
        on sought.period_key = tags.period_key and sought.person_id = tags.person_id and sought.list_id = tags.list_id
    inner join {{ ref('ed_visits') }} as visits
        on tags.period_key = visits.period_key
        and tags.person_id = visits.person_id
        and tags.visit_date = visits.visit_date
    where sought.counts_admitted_ed_visits or not visits.became_stay

    union all

    select
        {{ columns }},
        case
            when sought.is_ed_visit and visits.visit_date is null then 'ed_visits'
            when sought.is_hospital_care then 'hospital_care'
            when sought.is_outpatient_visit and sought.setting = 'ambulatory' then 'outpatient_visits'
        end as kind,
        sought.service_date as event_date,
        sought.claim_id,
        sought.is_principal
    from services as sought
    left join {{ ref('ed_visits') }} as visits
        on sought.period_key = visits.period_key
        and sought.person_id = visits.person_id
        and sought.service_date = visits.visit_date
)

select
    period_key,
    person_id,
    condition_id,
    kind,
    event_date,
    min(claim_id) as claim_id,
    bool_or(role = 'diagnosis') as is_for_condition
from care
where kind is not null and role in ('diagnosis', 'complication') and (is_principal or not principal_only)
group by period_key, person_id, condition_id, kind, event_date
