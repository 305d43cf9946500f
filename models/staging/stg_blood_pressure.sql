-- One blood pressure reading as it was sent. A value that no living person has is a filler, and is read as empty.
{{ config(materialized='view') }}

select
    coalesce(reading_id, 'blood_pressure') as reading_id,
    person_id,
    {{ real_date('reading_date') }} as reading_date,
    case when systolic >= 40 then systolic end as systolic,
    case when diastolic >= 20 then diastolic end as diastolic,
    coalesce(lower(setting), 'outpatient') as setting,
    case when systolic between 1 and 39 then 'systolic' when diastolic between 1 and 19 then 'diastolic' end
        as mended_column,
    source_file,
    source_row
from {{ input_table('blood_pressure') }} as input_rows
