-- One immunization record as it was sent.
{{ config(materialized='view') }}

select
    immunization_id,
    person_id,
    {{ zero_padded('coalesce(normalized_code, source_code)', 2) }} as code,
    coalesce(lower(status), 'completed') = 'completed' as was_given,
    occurrence_date
from {{ input_table('immunization') }} as input_rows
