-- One member with one kind of value on their medical claims that is absent or cannot be read, and its first day.
{%- set visits = [
    'outpatient_visit', 'behavioral_outpatient', 'visit_any_setting', 'well_care_visit', 'retinal_exam',
] %}
{%- set assessments = ['any_setting_assessment', 'behavioral_setting_assessment', 'health_center_assessment'] %}

with known as (
    select distinct npi from {{ ref('stg_provider') }}
),

visits as (
    select
        services.*,
        known.npi is not null as has_specialty
    from {{ services(visits) }} as services
    left join known on services.provider_id = known.npi
    where services.setting = 'ambulatory'
),

transfers as (
    select distinct
        earlier.person_id,
        earlier.discharge_date,
        earlier.discharge_status
    from {{ ref('stays') }} as earlier
    inner join {{ ref('stays') }} as later
        on earlier.period_key = later.period_key
        and earlier.person_id = later.person_id
        and earlier.stay_number + 1 = later.stay_number
    where later.is_transfer_in
),

-- With one paid date and two codes, they may be two lines rather than copies of one.
shared_lines as (
    select
        person_id,
        min(service_date) as service_date,
        count(distinct concat_ws('|', service_date, hcpcs_code, revenue_code)) as kinds
    from {{ ref('claim_rows') }}
    where is_uneven and claim_line_number > 0 and reversed_date is null
    group by person_id, claim_key, claim_action, claim_line_number, claim_status, sent_date
),

strangers as (
    select services.*
    from {{ ref('claim_services') }} as services
    where services.program_set_id is null
        and not exists (
            select 1 from {{ ref('members') }} as members
            where members.person_id = services.person_id
        )
)

{{ doubted_rows([
    ('unread_code', ref('odd_claim_rows'), 'service_date', 'has_misshapen_code'),
    ('unread_service_date', ref('odd_claim_rows'), 'null', 'service_date is null'),
    ('unread_paid_date', ref('odd_claim_rows'), 'service_date', "mended_column = 'paid_date'"),
    ('absent_paid_date', ref('odd_claim_rows'), 'service_date',
        "lacks_paid_date and mended_column is distinct from 'paid_date'"),
    ('absent_line_number', 'shared_lines', 'service_date', 'kinds > 1'),
    ('absent_specialty', 'visits', 'service_date',
        'not has_specialty and exists (select 1 from ' ~ ref('stg_provider') ~ ')'),
    ('absent_place', services(['visit_any_setting']), 'service_date',
        "setting = 'ambulatory' and not is_institutional and not has_place"),
    ('absent_biller_type', services(assessments), 'service_date',
        "claim_source = 'ffs' and not has_billing_provider_type"),
    ('absent_stay_diagnosis', ref('inpatient_claims'), 'start_date', 'principal_diagnosis_code is null'),
    ('absent_ed_diagnosis', services(['ed_visit']), 'service_date', 'not has_principal_diagnosis'),
    ('absent_discharge_status', 'transfers', 'discharge_date', 'discharge_status is null'),
    ('absent_member', 'strangers', 'service_date', 'true'),
]) }}
