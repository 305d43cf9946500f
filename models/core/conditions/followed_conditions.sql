-- One condition of one member whose care a period looks for: in its own claims, and in its baseline's.
with periods as (
    {% for key in ['period_key', 'baseline_key'] %}
        select
            {{ key }} as claims_key,
            baseline_key as cohort_key
        from {{ ref('windows') }}
        {{ 'union' if not loop.last }}
    {% endfor %}
)

select distinct
    periods.claims_key as period_key,
    diagnosed.program_id,
    diagnosed.person_id,
    diagnosed.condition_id,
    conditions.principal_only,
    conditions.counts_admitted_ed_visits
from periods
inner join {{ ref('condition_diagnoses') }} as diagnosed on periods.cohort_key = diagnosed.baseline_key
inner join {{ ref('stg_conditions') }} as conditions
    on diagnosed.program_id = conditions.program_id and diagnosed.condition_id = conditions.condition_id
