select
    person_id,
    start_date
from {{ ref('stg_eligibility') }}
where person_id is null or start_date is null or end_date < start_date
