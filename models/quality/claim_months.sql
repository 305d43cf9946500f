-- One month of one source of claims or of fills for a program's members.
with services as (
    select
        program_set_id,
        claim_source,
        'medical_claims' as need_id,
        service_date,
        line_count
    from {{ ref('claim_services') }}
    where known_through = {{ distant_future() }}

    union all

    select
        program_set_id,
        claim_source,
        'drug_fills' as need_id,
        dispensing_date as service_date,
        1 as line_count
    from {{ ref('pharmacy_versions') }}
    where known_through = {{ distant_future() }}
),

months as (
    select
        program_sets.program_id,
        services.need_id,
        services.claim_source,
        cast(date_trunc('month', services.service_date) as date) as month_start,
        cast(sum(services.line_count) as bigint) as line_count
    from services
    inner join {{ ref('program_sets') }} as program_sets on services.program_set_id = program_sets.program_set_id
    group by all
)

select months.*
from months
inner join {{ ref('stg_programs') }} as programs on months.program_id = programs.program_id
where instr(programs.claim_sources || ' pharmacy', months.claim_source) > 0
