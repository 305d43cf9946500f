-- One pharmacy claim row as it was sent.
{{ config(materialized='view') }}

select
    claim_id,
    coalesce(claim_line_number, 1) as claim_line_number,
    person_id,
    dispensing_date,
    {{ ndc('ndc_code') }} as ndc_code,
    drug_name,
    days_supply,
    paid_date,
    coalesce(lower(claim_status), 'paid') as claim_status,
    source_file,
    source_row
from {{ input_table('pharmacy_claim') }} as input_rows
