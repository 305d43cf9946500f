-- One kind of record from outside claims that a period lacks, or run-out for its readmissions.
-- Each is named as in `measure_needs`.
with records as (
    select
        'aftercare' as family_id,
        person_id,
        discharge_date as record_date
    from {{ ref('stg_aftercare_plan') }}
    union all
    select
        'discharge_notification' as family_id,
        person_id,
        discharge_date as record_date
    from {{ ref('stg_discharge_notice') }}
    union all
    select
        care_program as family_id,
        person_id,
        encounter_date as record_date
    from {{ ref('stg_care_management_encounter') }}
),

supplied as (
    select windows.window_id
    from {{ ref('windows') }} as windows
    inner join records
        on windows.family_id = records.family_id
        and records.record_date between windows.event_start and windows.event_end
    inner join {{ ref('program_members') }} as in_program
        on windows.program_id = in_program.program_id and records.person_id = in_program.person_id

    union

    select windows.window_id
    from {{ ref('windows') }} as windows
    inner join {{ ref('stg_site_access') }} as sites
        on windows.program_id = sites.program_id and windows.period_id = sites.period_id
    where (windows.family_id = 'urgent_access' and sites.days_to_urgent_appointment is not null)
        or (windows.family_id = 'open_access' and sites.has_open_access is not null)
)

{% for family_id, need_id, reason in [
    ('aftercare', 'aftercare_plans', 'no rows in aftercare_plan for the period'),
    ('discharge_notification', 'discharge_notices', 'no rows in discharge_notice for the period'),
    ('pbcm', 'pbcm_encounters', 'no pbcm rows in care_management_encounter for the period'),
    ('icmp', 'icmp_encounters', 'no icmp rows in care_management_encounter for the period'),
    ('urgent_access', 'urgent_access_answers', 'no days_to_urgent_appointment in site_access'),
    ('open_access', 'open_access_answers', 'no has_open_access in site_access'),
] %}
    select
        windows.period_key,
        '{{ need_id }}' as need_id,
        '{{ reason }}' as reason
    from {{ ref('windows') }} as windows
    left join supplied on windows.window_id = supplied.window_id
    where windows.family_id = '{{ family_id }}' and supplied.window_id is null

    union all
{% endfor %}

select
    windows.period_key,
    'readmission_run_out' as need_id,
    'unfinished run-out: readmissions count through ' || cast(windows.event_end + windows.readmission_days as string)
        as reason
from ({{ windows_with_options('bh_readmission', {'readmission_days': 'integer'}) }}) as windows
cross join {{ ref('claims_horizon') }} as horizon
where horizon.paid_through_date < windows.event_end + windows.readmission_days
{% for table in ['lab_result', 'immunization', 'blood_pressure'] %}
    union all

    select
        period_key,
        '{{ table }}_table' as need_id,
        'no {{ table }} table; send its header alone if there are no such records' as reason
    from {{ ref('program_periods') }}
    where not {{ input_is_present(table) }}
{% endfor %}
