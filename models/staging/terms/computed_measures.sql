-- One measure that a model computes. Any other has only the results that are reported for it.
select
    measures.measure_id,
    measures.family_id,
    measures.attributed_on
from {{ ref('stg_measures') }} as measures
where exists (
        select 1 from {{ declared_rows('measures') }} as shipped
        where shipped.measure_id = measures.measure_id and shipped.family_id = measures.family_id
    )
    -- A family may have its rates for whichever conditions a contract names.
    or exists (
        select 1 from {{ declared_condition_rates() }} as rates
        cross join {{ ref('stg_conditions') }} as conditions
        where rates.family_id = measures.family_id
            and replace(rates.measure_id, '[condition]', conditions.condition_id) = measures.measure_id
    )
