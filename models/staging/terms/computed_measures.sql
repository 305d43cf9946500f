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
    -- Disease management has these rates for whichever conditions a contract names.
    or exists (
        select 1 from {{ ref('stg_conditions') }} as conditions
        where measures.family_id || '/' || measures.measure_id in (
                'dm_enrollment/' || conditions.condition_id || '_dm_enrollment',
                'dm_utilization/' || conditions.condition_id || '_dm_ed_visits',
                'dm_utilization/' || conditions.condition_id || '_dm_admissions'
            )
    )
