-- One kind of record from outside claims that a period lacks, or run-out for its readmissions.
-- Each is named as in `measure_needs`.
{%- set reasons = {
    'aftercare_plans': 'no rows in aftercare_plan for the period',
    'discharge_notices': 'no rows in discharge_notice for the period',
    'pbcm_encounters': 'no pbcm rows in care_management_encounter for the period',
    'icmp_encounters': 'no icmp rows in care_management_encounter for the period',
    'urgent_access_answers': 'no days_to_urgent_appointment in site_access',
    'open_access_answers': 'no has_open_access in site_access',
} %}

with needs as (
    select distinct
        needs.need_id,
        windows.window_id,
        windows.period_key,
        windows.program_id,
        windows.period_id,
        windows.family_id,
        windows.edition_id,
        windows.event_start,
        windows.event_end
    from {{ ref('period_needs') }} as needs
    inner join {{ ref('windows') }} as windows on needs.window_id = windows.window_id
    where needs.need_kind <> 'code_list'
),

records as (
    select
        'aftercare_plans' as need_id,
        person_id,
        discharge_date as record_date
    from {{ ref('stg_aftercare_plan') }}
    union all
    select
        'discharge_notices' as need_id,
        person_id,
        discharge_date as record_date
    from {{ ref('stg_discharge_notice') }}
    union all
    select
        care_program || '_encounters' as need_id,
        person_id,
        encounter_date as record_date
    from {{ ref('stg_care_management_encounter') }}
),

supplied as (
    select
        needs.window_id,
        needs.need_id
    from needs
    inner join records
        on needs.need_id = records.need_id and records.record_date between needs.event_start and needs.event_end
    inner join {{ ref('program_members') }} as in_program
        on needs.program_id = in_program.program_id and records.person_id = in_program.person_id

    union

    select
        needs.window_id,
        needs.need_id
    from needs
    inner join {{ ref('stg_site_access') }} as sites
        on needs.program_id = sites.program_id and needs.period_id = sites.period_id
    where (needs.need_id = 'urgent_access_answers' and sites.days_to_urgent_appointment is not null)
        or (needs.need_id = 'open_access_answers' and sites.has_open_access is not null)
),

run_outs as (
    select
        needs.period_key,
        needs.need_id,
        max(needs.event_end + try_cast(chosen.option_value as integer)) as last_date
    from needs
    inner join {{ ref('stg_measure_options') }} as chosen
        on needs.family_id = chosen.family_id and needs.edition_id = chosen.edition_id
    where needs.need_id = 'readmission_run_out' and chosen.option_id = 'readmission_days'
    group by needs.period_key, needs.need_id
)

select distinct
    needs.period_key,
    needs.need_id,
    reasons.reason
from needs
inner join {{ literal_rows({'need_id': 'string', 'reason': 'string'}, reasons.items() | list) }} as reasons
    on needs.need_id = reasons.need_id
left join supplied on needs.window_id = supplied.window_id and needs.need_id = supplied.need_id
where supplied.window_id is null

union all

select
    run_outs.period_key,
    run_outs.need_id,
    'unfinished run-out: readmissions count through ' || cast(run_outs.last_date as string) as reason
from run_outs
cross join {{ ref('claims_horizon') }} as horizon
where horizon.paid_through_date < run_outs.last_date
{% for table in ['lab_result', 'immunization', 'blood_pressure'] %}
    union all

    select
        period_key,
        '{{ table }}_table' as need_id,
        'no {{ table }} table; send its header alone if there are no such records' as reason
    from {{ ref('program_periods') }}
    where not {{ input_is_present(table) }}
{% endfor %}
