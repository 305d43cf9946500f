-- One person. Where spans disagree, the latest one that says anything is believed.
select
    person_id,
    cast({{ latest('cast(birth_date as string)', 'start_date') }} as date) as birth_date,
    coalesce({{ latest("nullif(gender, 'unknown')", 'start_date') }}, 'unknown') as gender,
    max(death_date) as death_date,
    {{ latest('municipality', 'start_date') }} as municipality,
    min(birth_date) <> max(birth_date) as has_conflicting_birth_dates
from {{ ref('stg_eligibility') }}
group by person_id
