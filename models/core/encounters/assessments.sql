-- One behavioral assessment or visit that a period counts, with the billing routes that it meets.
-- Who billed is tested on fee-for-service claims only; encounters pass.
{{ config(materialized='view') }}

with services as (
    select
        *,
        claim_source <> 'ffs' as is_encounter
    from {{ counted_services(
        ['primary_care_therapy', 'any_setting_assessment', 'behavioral_setting_assessment', 'health_center_assessment'],
        also=[
            'primary_care_provider', 'any_setting_biller', 'behavioral_setting_biller',
            'health_center_revenue', 'health_center_biller',
        ]
    ) }} as flagged
),

routed as (
    select
        period_key,
        person_id,
        claim_id,
        service_date,
        has_primary_care_therapy as is_therapy,
        has_primary_care_therapy and (is_encounter or has_primary_care_provider) as is_primary_care_route,
        has_any_setting_assessment and (is_encounter or has_any_setting_biller) as is_any_setting_route,
        has_behavioral_setting_assessment and (is_encounter or has_behavioral_setting_biller) as is_behavioral_route,
        has_health_center_assessment
        and has_health_center_revenue
        and (is_encounter or has_health_center_biller) as is_health_center_route
    from services
)

select * from routed
where is_therapy or is_any_setting_route or is_behavioral_route or is_health_center_route
