-- One blood pressure reading as it was sent.
{{ config(materialized='view') }}

select
    coalesce(reading_id, 'blood_pressure') as reading_id,
    person_id,
    reading_date,
    nullif(systolic, 0) as systolic,
    nullif(diastolic, 0) as diastolic,
    coalesce(lower(setting), 'outpatient') as setting
from {{ input_table('blood_pressure') }} as input_rows
