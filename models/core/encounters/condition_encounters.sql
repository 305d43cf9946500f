-- One visit or stay that a period counts, with a diagnosis of a long-term condition.
{{ config(materialized='view') }}

{%- set conditions = ['diabetes_mellitus', 'major_depression', 'schizophrenia', 'bipolar_disorder'] %}

select
    visits.period_key,
    visits.person_id,
    visits.claim_id,
    {%- for condition in conditions %}
        visits.has_{{ condition }},
    {%- endfor %}
    coalesce(ed_visits.visit_date, visits.service_date) as start_date,
    visits.service_date as end_date,
    visits.kind,
    visits.is_remote
from {{ counted('condition_visits') }} as visits
left join {{ ref('ed_visits') }} as ed_visits on {{ during_ed_visit('visits', 'ed_visits') }}

union all

select
    period_key,
    person_id,
    claim_id,
    {%- for condition in conditions %}
        has_{{ condition }},
    {%- endfor %}
    admit_date as start_date,
    discharge_date as end_date,
    case when is_acute then 'acute_inpatient' else 'nonacute_inpatient' end as kind,
    false as is_remote
from {{ stays_with(conditions) }} as stays
where has_{{ conditions | join(' or has_') }}
