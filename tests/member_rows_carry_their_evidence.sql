select *
from {{ ref('measure_members') }}
where in_denominator is null
    or in_numerator is null
    or (in_numerator and (not in_denominator or evidence_date is null))
    or in_denominator = (exclusion_reason is not null)
