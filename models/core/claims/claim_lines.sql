-- One line of one version of a claim. Of several copies of a line, the latest paid one stands.
with copies as (
    select
        sent.*,
        versions.version_id,
        versions.known_from as version_from,
        versions.known_through,
        row_number() over (
            partition by versions.version_id, sent.claim_line_number
            -- After date and status, content decides, so that the order of files never does.
            order by
                sent.known_from desc,
                case sent.claim_status when 'paid' then 1 when 'denied' then 2 else 3 end,
                concat_ws(
                    '|', sent.claim_source, sent.claim_start_date, sent.claim_end_date, sent.claim_line_start_date,
                    sent.admission_date, sent.discharge_date, sent.admit_source_code, sent.discharge_status,
                    sent.place_of_service_code, sent.bill_type_code, sent.revenue_code, sent.hcpcs_code,
                    sent.modifiers, sent.rendering_npi, sent.billing_npi, sent.facility_npi,
                    sent.billing_provider_type, sent.paid_amount, sent.diagnosis_codes, sent.procedure_codes,
                    sent.person_id, sent.is_institutional, sent.icd_edition
                ) desc
        ) as copy_number
    from {{ ref('claim_rows') }} as sent
    inner join {{ ref('claim_versions') }} as versions
        on sent.claim_id = versions.claim_id
        and sent.claim_action = versions.claim_action
        and sent.known_from between versions.lines_from and versions.known_from
)

select
    version_id,
    claim_id,
    claim_line_number,
    person_id,
    is_institutional,
    claim_start_date,
    claim_end_date,
    coalesce(claim_line_start_date, claim_start_date) as service_date,
    admission_date,
    discharge_date,
    admit_source_code,
    discharge_status,
    place_of_service_code,
    bill_type_code,
    revenue_code,
    hcpcs_code,
    modifiers,
    coalesce(rendering_npi, min(rendering_npi) over (partition by version_id), billing_npi, facility_npi)
        as provider_id,
    billing_npi,
    coalesce(facility_npi, billing_npi) as facility_id,
    billing_provider_type,
    paid_amount,
    icd_edition,
    principal_diagnosis_code,
    diagnosis_codes,
    procedure_codes,
    claim_status,
    claim_source,
    version_from as known_from,
    known_through,
    source_file,
    source_row
from copies
where copy_number = 1
