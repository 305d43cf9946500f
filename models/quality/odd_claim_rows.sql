-- One claim line with a date that was mended, with no paid date, or with a code that cannot be one.
with misshapen_sets as (
    select distinct set_id from {{ ref('misshapen_codes') }}
)

select
    sent.person_id,
    sent.claim_id,
    sent.service_date,
    sent.mended_column,
    sent.paid_date is null as lacks_paid_date,
    coalesce(line_codes.set_id, diagnoses.set_id) is not null
    or not {{ matches("coalesce(sent.discharge_status, '01')", '[0-9]{2}') }} as has_misshapen_code,
    sent.source_file,
    sent.source_row
from {{ ref('stg_medical_claim') }} as sent
{%- for name, column in {'line_codes': 'line_set_id', 'diagnoses': 'diagnosis_set_id'}.items() %}
    left join misshapen_sets as {{ name }} on sent.{{ column }} = {{ name }}.set_id
{%- endfor %}
where sent.mended_column is not null
    or coalesce(line_codes.set_id, diagnoses.set_id) is not null
    or not {{ matches("coalesce(sent.discharge_status, '01')", '[0-9]{2}') }}
    -- Where no claim has a paid date, the extract is taken as cut at run-out.
    or (sent.paid_date is null and exists (
        select 1 from {{ ref('claim_services') }} as dated
        where dated.known_from > {{ distant_past() }}
    ))
