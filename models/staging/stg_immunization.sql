-- One immunization record as it was sent. `was_given` is null for a status that is not understood.
{{ config(materialized='view') }}

select
    immunization_id,
    person_id,
    {{ zero_padded('coalesce(normalized_code, source_code)', 2) }} as code,
    case
        when coalesce(lower(status), 'completed') in ('completed', 'complete', 'cp', 'given', 'administered') then true
        when lower(status) in ('not-done', 'not done', 'entered-in-error', 'refused', 're', 'pa') then false
    end as was_given,
    {{ real_date('occurrence_date') }} as occurrence_date,
    source_file,
    source_row
from {{ input_table('immunization') }} as input_rows
