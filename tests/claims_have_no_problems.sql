select * from {{ ref('claim_problems') }}
