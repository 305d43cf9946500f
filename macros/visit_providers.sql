{# The `columns` of each row of `visits`, with `visit_provider_id`: whose visit it was. One visit that is billed on two forms
   is one provider's, and two facilities are two providers. A row has a window_id, person_id, service_date, version_id,
   provider_id, billing_id and facility_id, and the flags is_institutional, is_in_ed and is_at_hospital. #}
{% macro with_visit_provider(visits, columns) -%}
    with billed as (
        select
            *,
            case
                when is_institutional then provider_id <> coalesce(billing_id, facility_id) and provider_id <> facility_id
                else provider_id <> billing_id or billing_id is null or is_at_hospital
            end as names_clinician
        from {{ visits }}
    ),

    -- A clinic's own bill belongs to a clinician whom either form names that day under that clinic.
    linked as (
        select
            bills.window_id,
            bills.version_id,
            bills.service_date,
            bills.provider_id,
            min(clinicians.provider_id) as clinician_id
        from billed as bills
        inner join billed as clinicians
            on bills.window_id = clinicians.window_id
            and bills.person_id = clinicians.person_id
            and bills.service_date = clinicians.service_date
            and bills.is_in_ed = clinicians.is_in_ed
        where clinicians.names_clinician
            and clinicians.provider_id <> bills.provider_id
            and bills.provider_id in (bills.billing_id, bills.facility_id)
            and bills.provider_id in (clinicians.billing_id, clinicians.facility_id)
        group by bills.window_id, bills.version_id, bills.service_date, bills.provider_id
    ),

    named as (
        select
            billed.*,
            coalesce(linked.clinician_id, billed.provider_id) as clinician_id
        from billed
        left join linked
            on billed.window_id = linked.window_id
            and billed.version_id = linked.version_id
            and billed.service_date = linked.service_date
            and billed.provider_id = linked.provider_id
    ),

    -- Two facilities may name the same attending clinician.
    owned as (
        select
            *,
            case
                when is_institutional and facility_id > min(case when is_institutional then facility_id end) over that_day
                    then facility_id
                else clinician_id
            end as owner_id
        from named
        window that_day as (partition by window_id, person_id, service_date, clinician_id)
    ),

    -- Of the rest, each hospital's bill pairs off with one clinician who saw the member at a hospital.
    unpaired as (
        select
            window_id,
            person_id,
            service_date,
            is_in_ed,
            owner_id,
            bool_and(is_institutional) as is_facility,
            row_number() over (
                partition by window_id, person_id, service_date, is_in_ed, bool_and(is_institutional) order by owner_id
            ) as pair_number
        from owned
        where owner_id is not null
        group by window_id, person_id, service_date, is_in_ed, owner_id
        having bool_and(is_institutional) or (bool_or(is_at_hospital) and not bool_or(is_institutional))
    )

    select
        owned.{{ columns | join(', owned.') }},
        coalesce(clinicians.owner_id, owned.owner_id) as visit_provider_id
    from owned
    left join unpaired as facilities
        on owned.window_id = facilities.window_id
        and owned.person_id = facilities.person_id
        and owned.service_date = facilities.service_date
        and owned.is_in_ed = facilities.is_in_ed
        and owned.owner_id = facilities.owner_id
        and facilities.is_facility
    left join unpaired as clinicians
        on facilities.window_id = clinicians.window_id
        and facilities.person_id = clinicians.person_id
        and facilities.service_date = clinicians.service_date
        and facilities.is_in_ed = clinicians.is_in_ed
        and facilities.pair_number = clinicians.pair_number
        and not clinicians.is_facility
{%- endmacro %}
