-- One service that is a bill for an ED visit, with the days that it covers.
-- Besides the ED's own codes, any visit billed from there is one, such as a psychiatric evaluation.
{%- set visits = ['visit_any_setting', 'behavioral_outpatient', 'outpatient_visit', 'acute_inpatient_visit'] %}
{#- A longer bill gathers a month's separate services. #}
{%- set longest_visit = 7 %}

with bills as (
    select
        services.*,
        lead(services.service_date)
            over (partition by services.version_id order by services.service_date, services.through_date)
            as next_date
    from {{ services(['ed_visit', 'ed_place'], also=visits, principal=['newborn_care']) }} as services
    inner join {{ ref('members') }} as members on services.person_id = members.person_id
    where services.service_date is not null
        and (
            services.has_ed_visit
            {%- for visit in visits %}
                or (services.setting = 'emergency' and services.has_{{ visit }})
            {%- endfor %}
        )
        and not (
            services.has_principal_newborn_care
            and {{ is_old_enough_to_give_birth('members.birth_date', 'services.service_date') }}
        )
),

covering as (
    select
        *,
        -- A day may have several services, such as a paid one and a denied one.
        max(case
            when setting = 'stay' then service_date
            when next_date is null and through_date <= service_date + {{ longest_visit }} then through_date
            when next_date = service_date + 1 and is_institutional then next_date
            else service_date
        end) over (partition by version_id order by service_date) as covered_through
    from bills
)

select
    person_id,
    service_date,
    covered_through as through_date,
    version_id,
    claim_id,
    tag_set_id,
    facility_id,
    is_institutional,
    has_ed_visit as has_ed_code,
    setting = 'stay' as is_inpatient_claim,
    -- A facility may date its line after the midnight that the visit ran over. An admission's bill mostly does.
    setting = 'stay' or (is_institutional and claim_start_date = service_date - 1) as may_start_the_day_before,
    program_set_id,
    claim_status,
    claim_source,
    known_from,
    known_through
from covering
