-- One month on whose first day a member is enrolled and attributed.
{{ config(materialized='view') }}

select
    covered.program_id,
    covered.entity_id,
    covered.person_id,
    months.month_start
from {{ ref('covered_spans') }} as covered
inner join {{ ref('program_months') }} as months
    on covered.program_id = months.program_id
    and months.month_start between covered.start_date and covered.end_date
