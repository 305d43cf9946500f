-- One ambulatory visit that a period counts, with the kind of visit and of provider.
-- Nothing billed in a stay, at the bedside, in the ED or by a laboratory is one.
{{ config(materialized='view') }}

select
    period_key,
    person_id,
    claim_id,
    service_date,
    has_outpatient_visit as is_office_visit,
    has_well_care_visit or has_well_care_diagnosis as is_well_care,
    has_eye_care_visit as is_eye_care,
    has_nonacute_inpatient_visit as is_nursing_home_visit,
    has_telephone_visit or has_online_visit as is_telephone_or_online,
    has_primary_care_provider as is_with_primary_care,
    has_obstetrics_gynecology_provider as is_with_obstetrics_gynecology
from {{ counted_services(
    any_of=[
        'outpatient_visit', 'well_care_visit', 'well_care_diagnosis', 'eye_care_visit', 'nonacute_inpatient_visit',
        'telephone_visit', 'online_visit',
    ],
    also=['primary_care_provider', 'obstetrics_gynecology_provider']
) }} as visits
where setting = 'ambulatory'
