-- One visit for a member's condition or a complication of it, known by the condition's own visit codes.
{{ config(materialized='view') }}

{%- set visit_roles = ['outpatient_visit', 'ed_visit', 'hospital_care'] %}

with tagged as (
    select
        lists.*,
        tags.tag_set_id,
        lists.role in ('diagnosis', 'complication') and (tags.is_principal or not conditions.principal_only)
            as is_reason
    from {{ ref('stg_condition_lists') }} as lists
    inner join {{ ref('stg_conditions') }} as conditions
        on lists.program_id = conditions.program_id and lists.condition_id = conditions.condition_id
    inner join {{ ref('tag_set_lists') }} as tags on lists.list_id = tags.list_id
),

related as (
    select
        program_id,
        condition_id,
        tag_set_id,
        {%- for role in visit_roles %}
            bool_or(role = '{{ role }}') as has_{{ role }},
        {%- endfor %}
        bool_or(is_reason and role = 'diagnosis') as is_for_condition
    from tagged
    group by program_id, condition_id, tag_set_id
    having bool_or(is_reason)
),

services as (
    select
        followed.period_key,
        followed.person_id,
        followed.condition_id,
        followed.counts_admitted_ed_visits,
        services.claim_id,
        services.version_id,
        services.service_date,
        services.setting,
        {%- for role in visit_roles %}
            bool_or(related.has_{{ role }}) over claim_day as is_{{ role }},
        {%- endfor %}
        related.is_for_condition
    from {{ ref('followed_conditions') }} as followed
    inner join related on followed.program_id = related.program_id and followed.condition_id = related.condition_id
    inner join {{ counted('claim_services') }} as services
        on followed.period_key = services.period_key
        and followed.person_id = services.person_id
        and related.tag_set_id = services.tag_set_id
    window claim_day as (
        partition by followed.period_key, followed.condition_id, services.version_id, services.service_date
    )
)

select
    period_key,
    person_id,
    condition_id,
    case when is_hospital_care then 'hospital_care' else 'outpatient_visits' end as kind,
    service_date,
    claim_id,
    is_for_condition
from services
where is_hospital_care or (is_outpatient_visit and setting = 'ambulatory')

union all

-- The day's other ED bills may lack the diagnosis, but they say whether the visit became a stay.
select
    services.period_key,
    services.person_id,
    services.condition_id,
    'ed_visits' as kind,
    coalesce(visits.visit_date, services.service_date) as service_date,
    coalesce(visits.claim_id, services.claim_id) as claim_id,
    services.is_for_condition
from services
left join {{ ref('ed_visits') }} as visits
    on services.period_key = visits.period_key
    and services.person_id = visits.person_id
    and services.service_date between visits.visit_date and visits.end_date
left join {{ ref('ed_bills') }} as bills
    on services.period_key = bills.period_key
    and services.version_id = bills.version_id
    and services.service_date = bills.service_date
where (services.is_ed_visit or not bills.has_ed_code)
    and (services.counts_admitted_ed_visits or not coalesce(visits.became_stay, false))
