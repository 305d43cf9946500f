-- One office, clinic, home or therapy visit of someone who is not in a bed. Rounds are none, wherever they are billed.
{{ config(materialized='view') }}

select
    person_id,
    claim_id,
    service_date,
    has_any_physician as is_with_physician,
    program_set_id,
    claim_status,
    claim_source,
    known_from,
    known_through
from {{ services(
    ['outpatient_visit', 'visit_any_setting'],
    also=['any_physician', 'hospital_rounds', 'nonacute_place', 'residential_treatment']
) }} as services
where setting = 'ambulatory' and not (has_hospital_rounds or has_nonacute_place or has_residential_treatment)
