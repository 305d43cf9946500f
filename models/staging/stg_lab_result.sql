-- One laboratory result as it was sent.
{{ config(materialized='view') }}

select
    lab_result_id,
    person_id,
    upper(replace(
        coalesce(normalized_component_code, source_component_code, normalized_order_code, source_order_code), ' ', ''
    )) as code,
    coalesce(lower(status), '') in ('x', 'w', 'd', 'cancelled', 'canceled', 'entered-in-error') as is_withdrawn,
    result,
    source_units as unit,
    coalesce({{ real_date('collection_datetime') }}, {{ real_date('result_datetime') }}) as test_date,
    source_file,
    source_row
from {{ input_table('lab_result') }} as input_rows
