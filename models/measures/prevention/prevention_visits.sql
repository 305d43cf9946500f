-- One ambulatory visit, and the kinds of visit and provider that the access and well-care measures ask about.
{{ config(materialized='view') }}

select
    person_id,
    claim_id,
    service_date,
    program_set_id,
    claim_status,
    claim_source,
    known_from,
    known_through,
    has_outpatient_visit or has_well_care_visit as is_office_visit,
    has_well_care_visit or has_well_care_diagnosis as is_well_care,
    has_eye_care_visit or has_nonacute_inpatient_visit as is_other_visit,
    has_telephone_visit or has_online_visit as is_telephone_or_online,
    has_primary_care_provider,
    has_obstetrics_gynecology_provider
from {{ services(
    any_of=[
        'outpatient_visit', 'well_care_visit', 'well_care_diagnosis', 'eye_care_visit', 'nonacute_inpatient_visit',
        'telephone_visit', 'online_visit',
    ],
    also=['primary_care_provider', 'obstetrics_gynecology_provider']
) }} as visits
where setting = 'ambulatory'
