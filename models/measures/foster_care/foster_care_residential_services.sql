-- One fee-for-service day in a psychiatric residential center or a qualified residential program.
select
    *,
    case
        when has_psychiatric_residential_biller and has_psychiatric_residential_revenue
            then 'psychiatric_residential_treatment'
        else 'qualified_residential_program'
    end as exclusion_reason
from {{ services(
    ['psychiatric_residential_biller', 'residential_program_biller'],
    also=['psychiatric_residential_revenue', 'residential_program_service', 'residential_program_place']
) }} as services
where claim_source = 'ffs'
    and (
        (has_psychiatric_residential_biller and has_psychiatric_residential_revenue)
        or (has_residential_program_biller and has_residential_program_service and has_residential_program_place)
    )
