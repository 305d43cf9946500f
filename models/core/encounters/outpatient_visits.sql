-- One office, clinic, home or therapy visit of someone who is not in a bed. Rounds are none, wherever they are billed.
{{ config(materialized='view') }}

select
    period_key,
    person_id,
    claim_id,
    service_date,
    has_any_physician as is_with_physician
from {{ counted_services(
    ['outpatient_visit', 'visit_any_setting'],
    also=['any_physician', 'hospital_rounds', 'nonacute_place', 'residential_treatment']
) }} as services
where setting = 'ambulatory' and not (has_hospital_rounds or has_nonacute_place or has_residential_treatment)
