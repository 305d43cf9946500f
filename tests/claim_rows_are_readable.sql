-- `p4p run` checks files before they are loaded. This holds tables in an existing warehouse to the same rules.
select
    claim_id,
    claim_line_number
from {{ ref('stg_medical_claim') }}
where not {{ is_loaded_by_p4p() }}
    and (
        claim_id is null
        or claim_line_number is null
        or person_id is null
        or service_date is null
        or claim_status not in ('paid', 'denied', 'pending', 'deleted')
        or claim_source not in ('ffs', 'bh_encounter', 'dental_encounter', 'mco_encounter', 'chp_encounter')
    )
