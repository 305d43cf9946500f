-- One version of an inpatient bill.
with bills as (
    select * from {{ ref('facility_claims') }}
    where is_inpatient
),

lines as (
    select lines.*
    from {{ ref('claim_lines') }} as lines
    inner join bills on lines.version_id = bills.version_id
),

headers as (
    {{ claim_headers('lines') }}
)

select
    headers.*,
    bills.is_nonacute
from headers
inner join bills on headers.version_id = bills.version_id
