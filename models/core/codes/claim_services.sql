-- One service: a claim version's lines on one day, by one provider, in one status. `tag_set_id` names its lists.
{%- set masks = mask_columns() %}
{%- set line_masks = mask_columns('varies_by_line') %}

with services as (
    select
        lines.version_id,
        lines.claim_id,
        lines.person_id,
        lines.service_date,
        lines.provider_id,
        lines.billing_id,
        lines.facility_id,
        lines.claim_status,
        lines.claim_source,
        lines.known_from,
        lines.known_through,
        lines.diagnosis_set_id,
        {%- for mask in line_masks %}
            bit_or(sets.{{ mask }}) as {{ mask }},
        {%- endfor %}
        count(*) as line_count,
        min(lines.claim_start_date) as claim_start_date,
        -- A facility's bill covers all of its days. So does a professional's line that is dated only by its claim.
        max(greatest(lines.service_date, lines.line_end_date, case
            when lines.is_institutional or (lines.line_end_date is null and lines.service_date = lines.claim_start_date)
                then lines.claim_end_date
        end)) as through_date,
        sum(lines.paid_amount) as paid_amount,
        bool_or(lines.is_institutional) as is_institutional,
        bool_or(lines.principal_diagnosis_code is not null) as has_principal_diagnosis,
        bool_or(lines.billing_provider_type is not null) as has_billing_provider_type,
        bool_or(lines.place_of_service_code is not null) as has_place,
        bool_or(sets.has_ed_visit or sets.has_ed_place) as is_in_ed,
        bool_or(sets.has_inpatient_place) as is_in_hospital,
        -- Partial hospitalization is billed with the codes of hospital rounds, too.
        bool_or(sets.has_hospital_rounds and not sets.has_partial_hospital_place) as is_rounds,
        bool_or(sets.has_laboratory_place) as is_in_laboratory
    from {{ ref('claim_lines') }} as lines
    left join {{ ref('code_set_masks') }} as sets on lines.line_set_id = sets.set_id
    group by all
),

tagged as (
    select
        services.version_id,
        services.claim_id,
        services.person_id,
        services.service_date,
        services.provider_id,
        services.billing_id,
        services.facility_id,
        services.line_count,
        services.claim_start_date,
        services.through_date,
        cast(services.paid_amount as decimal(18, 2)) as paid_amount,
        services.is_institutional,
        services.has_principal_diagnosis,
        services.has_billing_provider_type,
        services.has_place,
        case
            when facility.is_inpatient then 'stay'
            when facility.is_emergency or services.is_in_ed then 'emergency'
            when services.is_in_hospital then 'bedside'
            when services.is_rounds then 'rounds'
            when services.is_in_laboratory then 'laboratory'
            else 'ambulatory'
        end as setting,
        -- A kind of practitioner or clinic is met by whoever rendered the care, or by whoever billed it.
        {%- for mask in masks %}
            coalesce(diagnoses.{{ mask }}, 0) | coalesce(providers.{{ mask }}, 0) | coalesce(billers.{{ mask }}, 0)
            | {{ 'coalesce(services.' ~ mask ~ ', 0)' if mask in line_masks else 0 }} as {{ mask }},
        {%- endfor %}
        members.program_set_id,
        services.claim_status,
        services.claim_source,
        services.known_from,
        services.known_through
    from services
    left join {{ ref('code_set_masks') }} as diagnoses on services.diagnosis_set_id = diagnoses.set_id
    left join
        {{ ref('code_set_masks') }} as providers
        on {{ provider_set_id('services.provider_id') }} = providers.set_id
    left join {{ ref('code_set_masks') }} as billers on {{ provider_set_id('services.billing_id') }} = billers.set_id
    left join {{ ref('facility_claims') }} as facility on services.version_id = facility.version_id
    left join {{ ref('member_program_sets') }} as members on services.person_id = members.person_id
)

select
    *,
    {{ fingerprint(masks) }} as tag_set_id
from tagged
-- Stored side by side, the services that a measure does not ask for are skipped unread.
order by tag_set_id, program_set_id
