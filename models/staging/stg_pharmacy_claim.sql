-- One pharmacy claim row as it was sent. A date that cannot be believed is read as empty.
{{ config(materialized='view') }}

with believed as (
    select
        *,
        {{ real_date('dispensing_date') }} as dispensing_day,
        case
            when paid_date between dispensing_date - 366 and dispensing_date + 20 * 366
                then {{ real_date('paid_date') }}
        end as paid_day,
        -- Nothing is dispensed for more than a year: such a supply is a filler, and covers nothing.
        case when days_supply > 366 then 0 when days_supply > 0 then days_supply end as supplied_days
    from {{ input_table('pharmacy_claim') }} as input_rows
)

select
    claim_id,
    coalesce(claim_line_number, 1) as claim_line_number,
    person_id,
    dispensing_day as dispensing_date,
    {{ ndc(real_id('ndc_code')) }} as ndc_code,
    {{ real_id('drug_name') }} as drug_name,
    supplied_days as days_supply,
    quantity,
    paid_amount,
    coalesce(least(quantity, paid_amount, days_supply) < 0, false) as is_negative,
    paid_day as paid_date,
    coalesce(lower(claim_status), 'paid') as claim_status,
    -- A fill with no source counts in every program.
    coalesce(lower(claim_source), 'pharmacy') as claim_source,
    data_source,
    -- Copies of a row share it.
    {{ fingerprint([
        'claim_id', 'claim_line_number', 'person_id', 'dispensing_date', 'ndc_code', 'drug_name', 'days_supply',
        'quantity', 'paid_amount', 'paid_date', 'claim_status',
    ]) }} as row_id,
    case
        when paid_day is null and paid_date is not null then 'paid_date'
        when days_supply > 366 then 'days_supply'
    end as mended_column,
    source_file,
    source_row
from believed
